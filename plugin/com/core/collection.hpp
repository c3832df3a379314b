#pragma once

#include "plugin/com/core/component.hpp"

namespace isenthalp::com {

/// A fixed list of ports or parameters.
class Collection final : public Component, public Dual<ICapeCollection> {
public:
    /// `kind` is "port" or "parameter".
    Collection(const std::string& kind, std::vector<ComPtr<IDispatch>> items);

    /// By name, or by position from 1.
    STDMETHODIMP Item(VARIANT id, IDispatch** item) override;
    STDMETHODIMP Count(LONG* count) override;

private:
    std::size_t index_of(const VARIANT& id) const;

    std::string kind_;
    std::vector<ComPtr<IDispatch>> items_;
};

}  // namespace isenthalp::com
