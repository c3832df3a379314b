#include "plugin/com/unit/unit_model.hpp"

#include <algorithm>
#include <cmath>

namespace isenthalp::com {

class UnitModel::Turn {
public:
    explicit Turn(UnitModel& model) : lock_(model.mutex_), is_busy_(model.is_busy_) {
        if (std::exchange(is_busy_, true))
            throw Error(code::invalid_operation,
                        "the unit cannot be changed from inside one of its own calls");
    }
    Turn(const Turn&) = delete;
    ~Turn() { is_busy_ = false; }

private:
    std::lock_guard<std::recursive_mutex> lock_;
    bool& is_busy_;
};

UnitModel::UnitModel(const std::string& type)
    : type_(type),
      unit_(ish::Unit::create(ish::Context(ish::Api::linked()), type)),
      connections_(unit_.port_count()) {}

void UnitModel::connect(std::int32_t port, IDispatch* object) {
    Connection next{object, object != nullptr ? std::make_unique<Stream>(object) : nullptr};
    const Turn turn(*this);
    if (next.stream) {
        unit_.connect(port, stream_calls(), next.stream.get());
    } else {
        unit_.disconnect(port);
    }
    std::swap(connections_[port], next);
    status_ = CAPE_NOT_VALIDATED;
}

void UnitModel::disconnect_all() {
    for (std::int32_t port = 0; port < std::ssize(connections_); ++port) connect(port, nullptr);
}

ComPtr<IDispatch> UnitModel::connected_object(std::int32_t port) const {
    const std::lock_guard lock(mutex_);
    return connections_[port].object;
}

void UnitModel::set(std::int32_t parameter, double value) {
    const Turn turn(*this);
    // DWSIM writes back every input after any edit. That must neither discard the results nor turn a
    // default into a choice.
    const std::optional<double> now = unit_.get(parameter);
    if (now ? *now == value : std::isnan(value)) return;
    if (std::isnan(value)) {
        unit_.reset(parameter);
    } else {
        unit_.set(parameter, value);
    }
    status_ = CAPE_NOT_VALIDATED;
}

void UnitModel::load(const std::string& document) {
    const Turn turn(*this);
    replace_unit(document);
}

void UnitModel::replace_unit(const std::string& document) {
    ish::Unit loaded = ish::Unit::load(unit_.context(), document);
    if (loaded.text() != type_) throw Error(E_FAIL, "they describe a " + loaded.text() + ", not a " + type_);
    for (std::int32_t port = 0; port < std::ssize(connections_); ++port) {
        if (Stream* stream = connections_[port].stream.get()) loaded.connect(port, stream_calls(), stream);
    }
    unit_ = std::move(loaded);
    status_ = CAPE_NOT_VALIDATED;
}

void UnitModel::check() {
    status_ = CAPE_INVALID;
    std::vector<IUnknown*> identities;
    for (const auto& [object, stream] : connections_) {
        if (!stream) continue;
        stream->refresh();
        // The library cannot see this, as each port has a Stream of its own.
        IUnknown* identity = query<IUnknown>(object.Get()).Get();
        if (std::ranges::count(identities, identity) > 0)
            throw Error(code::invalid_argument, "two ports share one material");
        identities.push_back(identity);
    }
    unit_.validate();
    status_ = CAPE_VALID;
}

std::optional<std::string> UnitModel::validate() {
    const Turn turn(*this);
    try {
        check();
        return std::nullopt;
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

CapeValidationStatus UnitModel::status() const {
    const std::lock_guard lock(mutex_);
    return status_;
}

Texts UnitModel::calculate() {
    const Turn turn(*this);
    replace_unit(unit_.save());  // so that no earlier result outlives a failed check
    check();
    unit_.calculate();
    warnings_.clear();
    for (const ish::Warning& warning : unit_.context().warnings()) warnings_.push_back(warning.text);
    return warnings_;
}

std::string UnitModel::report(std::int32_t units) const {
    const std::lock_guard lock(mutex_);
    try {
        std::string text = unit_.report(units);
        for (const std::string& warning : warnings_) text += "\nWarning: " + warning;
        return text;
    } catch (const ish::Error& error) {
        if (error.status() != ISH_BAD_ORDER) throw;
        return "The " + type_ + " has not been calculated.";
    }
}

}  // namespace isenthalp::com
