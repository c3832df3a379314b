#pragma once

#include "plugin/com/core/primary_object.hpp"
#include "plugin/com/unit/unit_model.hpp"

namespace isenthalp::com {

/// The library's valve as a unit operation. It works on the host's materials, whatever package is
/// behind them.
class Valve final : public PrimaryObject, public Dual<ICapeUnit>, public Dual<ICapeUnitReport> {
public:
    static constexpr const char* title = "Isenthalp valve";
    static constexpr const char* summary = "Isenthalpic valve, sized or rated to IEC 60534-2-1";

    Valve();

    STDMETHODIMP get_ports(IDispatch** collection) override;
    STDMETHODIMP get_ValStatus(CapeValidationStatus* status) override;
    STDMETHODIMP Calculate() override;
    STDMETHODIMP Validate(BSTR* message, VARIANT_BOOL* valid) override;

    STDMETHODIMP get_reports(VARIANT* names) override;
    STDMETHODIMP get_selectedReport(BSTR* name) override;
    STDMETHODIMP put_selectedReport(BSTR name) override;
    STDMETHODIMP ProduceReport(BSTR* report) override;

private:
    explicit Valve(const std::shared_ptr<UnitModel>& model);

    Texts saved_fields() const override;
    void restore(const Texts& fields) override;
    void release_host_objects() override { model_->disconnect_all(); }

    std::shared_ptr<UnitModel> model_;
    ComPtr<IDispatch> ports_;
    std::atomic<std::int32_t> report_units_ = ISH_UNITS_SI;
};

}  // namespace isenthalp::com
