// Where the stability test starts its trial phases: a list of strategies, each for one kind of new phase.
#pragma once

#include "thermo/stability/trials.hpp"

namespace isenthalp::thermo {

/// Memory for the strategies, so that a test allocates nothing.
struct StartScratch {
    explicit StartScratch(std::size_t compounds)
        : drying(compounds),
          squeezing(max_fluid_phases, Vector(compounds)),
          squeezed(compounds),
          valley(compounds) {}

    Vector drying;                  ///< the shift of the dry liquid
    std::vector<Vector> squeezing;  ///< the shift of each phase as a squeezed gas
    Phase squeezed;
    Valley valley;
};

/// Goes through the strategies until a trial proves the subject unstable. False if none does.
bool try_every_start(const Subject& subject, StartScratch& scratch, Trials& trials);

}  // namespace isenthalp::thermo
