#pragma once

#include "plugin/com/unit/unit_model.hpp"

namespace isenthalp::com {

/// One object with ICapeParameter, ICapeParameterSpec and the specification for its type, as DWSIM
/// casts a parameter straight to each of them.
ComPtr<IDispatch> make_parameter(const std::shared_ptr<UnitModel>& model, std::int32_t index);

}  // namespace isenthalp::com
