#pragma once

#include "methods/families/curves.hpp"
#include "methods/listing.hpp"

/// Whole processes, sized from what comes in and what must come out, and costed by the machines' curves.
namespace aquacost::designs {

using Definition = void(MethodBuilder&);

Definition activated_sludge, membrane_bioreactor;
Definition seawater_train, brackish_train;
Definition carbon_beds, resin_beds;

/// The input `flow_in`, in m³/day.
Declared design_flow(MethodBuilder& method, const char* typical, const char* help);
/// The input `temperature`, as its number of °C.
Expr temperature(MethodBuilder& method, double fallback, const char* help);
Declared price_of(MethodBuilder& method, const char* key, const char* symbol, const char* label,
                  const curves::Price& price, const Source* source);

void list(Entries& entries);

}  // namespace aquacost::designs
