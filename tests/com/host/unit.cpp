#include "tests/com/host/unit.hpp"

namespace isenthalp::com::test {
namespace {

std::vector<Handle> items_of(const Handle& collection) {
    LONG count = 0;
    OK(as<ICapeCollection>(collection)->Count(&count));
    std::vector<Handle> items(count);
    VARIANT position{};
    position.vt = VT_I4;
    for (Handle& item : items) {
        ++position.lVal;
        OK(as<ICapeCollection>(collection)->Item(position, item.GetAddressOf()));
    }
    return items;
}

}  // namespace

std::vector<Handle> Unit::ports() const {
    Handle collection;
    OK(as<ICapeUnit>(object)->get_ports(collection.GetAddressOf()));
    return items_of(collection);
}

std::vector<Handle> Unit::parameters() const {
    Handle collection;
    OK(as<ICapeUtilities>(object)->get_parameters(collection.GetAddressOf()));
    return items_of(collection);
}

Handle Unit::parameter(const std::string& name) const {
    Handle collection, item;
    OK(as<ICapeUtilities>(object)->get_parameters(collection.GetAddressOf()));
    OK(as<ICapeCollection>(collection)->Item(Variant::text(Bstr(name)), item.GetAddressOf()));
    return item;
}

HRESULT Unit::set(const std::string& name, const VARIANT& value) const {
    return as<ICapeParameter>(parameter(name))->put_value(value);
}

Variant Unit::get(const std::string& name) const {
    Variant value;
    OK(as<ICapeParameter>(parameter(name))->get_value(value.put()));
    return value;
}

void Unit::connect(const Handle& inlet, const Handle& outlet) const {
    OK(as<ICapeUnitPort>(ports().at(0))->Connect(inlet.Get()));
    OK(as<ICapeUnitPort>(ports().at(1))->Connect(outlet.Get()));
}

std::string Unit::validate() const {
    Bstr message;
    VARIANT_BOOL valid = VARIANT_FALSE;
    OK(as<ICapeUnit>(object)->Validate(message.put(), &valid));
    REQUIRE(valid == variant_bool(narrow(message).empty()));
    REQUIRE(status() == (valid == VARIANT_TRUE ? CAPE_VALID : CAPE_INVALID));
    return narrow(message);
}

CapeValidationStatus Unit::status() const {
    CapeValidationStatus now{};
    OK(as<ICapeUnit>(object)->get_ValStatus(&now));
    return now;
}

void Unit::solve() const {
    REQUIRE_THAT(validate(), Catch::Equals(""));
    const HRESULT result = as<ICapeUnit>(object)->Calculate();
    INFO(error_of(object));
    OK(result);
}

std::string Unit::report(const std::string& name) const {
    Bstr text;
    OK(as<ICapeUnitReport>(object)->put_selectedReport(Bstr(name)));
    OK(as<ICapeUnitReport>(object)->ProduceReport(text.put()));
    return narrow(text);
}

}  // namespace isenthalp::com::test
