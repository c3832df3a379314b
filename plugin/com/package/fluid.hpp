/// One of the library's packages, in CAPE-OPEN's terms.
#pragma once

#include <array>
#include <functional>
#include <isenthalp/isenthalp.hpp>
#include <mutex>

#include "plugin/com/core/variant.hpp"

namespace isenthalp::com {

struct Compound {
    std::string name;
    std::string formula;
    std::string cas;
    std::array<double, ISH_CONSTANT_FORMATION_ENTHALPY + 1> constants;  ///< by ish_constant, or UNDEFINED
    /// J/mol that move the package's enthalpy to the datum of the elements; UNDEFINED if not known.
    double formation_offset;
};

/// The library's handles for one calculation.
struct Bench {
    explicit Bench(const ish::Package& package);
    Bench(const Bench&) = delete;

    /// Equal amounts of the given phases, with one row of `fractions` for each.
    void impose(double temperature, double pressure, std::span<const std::int32_t> phases,
                const Numbers& fractions);

    ish::Context context;
    ish::Material material;
    std::vector<ish::Warning> warnings;
};

/// CAPE-OPEN's label for an ish_phase.
const char* label_of(std::int32_t phase);

/// Immutable, and safe for any number of threads.
class Fluid {
public:
    explicit Fluid(std::string_view document);

    const ish_package* handle() const { return package_.handle(); }
    /// The whole configuration, as a package file.
    const std::string& document() const { return document_; }
    const std::string& description() const { return description_; }
    const std::vector<Compound>& compounds() const { return compounds_; }
    /// Each an ish_phase.
    const std::vector<std::int32_t>& phases() const { return phases_; }

    /// By name, alias or CAS number.
    std::size_t find_compound(const std::string& id) const;
    std::int32_t find_phase(std::string_view label) const;
    /// The mole fractions of one compound alone.
    Numbers pure(std::size_t compound) const;

    /// A bench for the caller alone. It returns to the fluid, which must outlive the loan.
    using Loan = std::unique_ptr<Bench, std::function<void(Bench*)>>;
    Loan borrow_bench() const;

private:
    ish::Package package_;
    std::string document_;
    std::string description_;
    std::vector<Compound> compounds_;
    std::vector<std::int32_t> phases_;

    mutable std::mutex benches_mutex_;
    mutable std::vector<std::unique_ptr<Bench>> benches_;
    mutable std::vector<Bench*> idle_benches_;
};

}  // namespace isenthalp::com
