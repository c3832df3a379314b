#include "plugin/com/core/collection.hpp"

#include <cmath>

#include "plugin/text/suggest.hpp"

namespace isenthalp::com {

Collection::Collection(const std::string& kind, std::vector<ComPtr<IDispatch>> items)
    : Component({kind + "s", "The collection of " + kind + "s"}), kind_(kind), items_(std::move(items)) {}

std::size_t Collection::index_of(const VARIANT& id) const {
    if (is_text(id)) {
        Texts names;
        for (const ComPtr<IDispatch>& item : items_) {
            Bstr name;
            query<ICapeIdentification>(item.Get())->get_ComponentName(name.put());
            names.push_back(narrow(name));
        }
        return text::find_name(kind_, text_of(id), names);
    }
    const double position = number_of(id);
    if (position >= 1 && position <= static_cast<double>(items_.size()) && position == std::floor(position))
        return static_cast<std::size_t>(position) - 1;
    throw Error(code::invalid_argument,
                "there are " + std::to_string(items_.size()) + " " + kind_ + "s, counted from 1");
}

HRESULT Collection::Item(VARIANT id, IDispatch** item) {
    return answer("ICapeCollection::Item", item,
                  [&] { return handed_out(items_[argument(1, [&] { return index_of(id); })]); });
}

HRESULT Collection::Count(LONG* count) {
    return answer("ICapeCollection::Count", count, [&] { return static_cast<LONG>(items_.size()); });
}

}  // namespace isenthalp::com
