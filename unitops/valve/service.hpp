/// Which law of flow a valve is sized by, for any inlet.
///
/// Four laws cover the fluids between them, and weights that vary smoothly with the inlet join them:
///
///   liquid         IEC 60534-2-1, for a liquid well below its critical temperature
///   boiling delay  Diener and Schmidt's, as in ISO 4126-10, for a liquid that brings vapour with it
///   gas            IEC 60534-2-1, for a gas whose exponent and Z are near the ideal gas's
///   equilibrium    the real isentrope, for all that remains: dense, near-critical and very wet fluids
///
/// The weights depend on the inlet alone, and not on the valve or the pressure drop.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "unitops/throttling/isentrope.hpp"
#include "unitops/throttling/upstream.hpp"
#include "unitops/valve/iec60534.hpp"
#include "unitops/valve/parameters.hpp"

namespace isenthalp::unitops::valve {

class Services {
public:
    /// `stream` must outlive this. Throws Error if no law can be applied.
    Services(const Material& stream, const Upstream& upstream);

    /// What `requiredKv` is found from.
    [[nodiscard]] const Service& recommended() const { return recommended_; }
    /// The law with the greatest weight in it.
    [[nodiscard]] Method method() const { return method_; }
    /// Whether it is one of the standard's two equations, and nothing else.
    [[nodiscard]] bool is_standard() const { return is_standard_; }
    /// Why the standard had to stand in for the real isentrope, if it had to.
    [[nodiscard]] const std::optional<std::string>& shortfall() const { return shortfall_; }

    /// IEC 60534-2-1 to the letter. Nothing for an inlet with more than a trace of a second phase.
    [[nodiscard]] std::optional<Service> standard() const;
    /// The homogeneous equilibrium model. Throws Error if the material cannot follow an isentrope.
    [[nodiscard]] Service equilibrium() const;

private:
    void recommend();
    [[nodiscard]] Service of(std::vector<Service::Share> shares) const;
    [[nodiscard]] Isentrope& isentrope() const;
    [[nodiscard]] double gas_share() const;
    [[nodiscard]] double standard_fall() const;
    [[nodiscard]] double liquid_fall() const;
    [[nodiscard]] Nozzle equilibrium_nozzle() const;
    [[nodiscard]] Nozzle delayed_nozzle() const;

    const Material* stream_;
    Upstream upstream_;
    mutable std::shared_ptr<Isentrope> isentrope_;  ///< an ordinary gas never needs it
    Service recommended_{};
    Method method_ = Method::gas;
    bool is_standard_ = false;
    std::optional<std::string> shortfall_;
};

}  // namespace isenthalp::unitops::valve
