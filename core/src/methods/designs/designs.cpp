#include "methods/designs/designs.hpp"

#include <array>

namespace aquacost::designs {
namespace {

struct Design {
  Definition* define;
  Listing listing;
};

// clang-format off
constexpr auto all_designs = std::to_array<Design>({
    {activated_sludge, {"activated_sludge.designed", "Activated sludge, designed", Group::biological, Pressure::open_air,
        "secondary treatment, BNR, nutrient removal, nitrogen removal, nitrification, denitrification, MLE, BOD, ammonia",
        &duties::secondary_stage}},
    {membrane_bioreactor, {"mbr.designed", "Membrane bioreactor, designed", Group::biological, Pressure::open_air,
        "secondary treatment, BNR, nutrient removal, nitrogen removal", &duties::secondary_stage}},
    {seawater_train, {"reverse_osmosis.seawater", "Seawater RO train", Group::membranes, Pressure::permeating,
        "SWRO, desalination", &duties::ro_train}},
    {brackish_train, {"reverse_osmosis.brackish", "Brackish RO train", Group::membranes, Pressure::permeating,
        "BWRO, desalination, second pass, reuse", &duties::ro_train}},
    {carbon_beds, {"gac.designed", "Carbon beds in series", Group::media, Pressure::enclosed,
        "PFAS, PFOA, PFOS, lead-lag, granular activated carbon", &duties::pfas_beds}},
    {resin_beds, {"ion_exchange.designed", "Single-use resin beds in series", Group::media, Pressure::enclosed,
        "PFAS, PFOA, PFOS, lead-lag, IX", &duties::pfas_beds}},
});
// clang-format on

}  // namespace

Declared design_flow(MethodBuilder& method, const char* typical, const char* help) {
  method.since_format(3);
  method.is_own();
  return method.input("flow_in", "Q", "m3/day", "Flow", typical).usually(1, 3e6).help(help);
}

Expr temperature(MethodBuilder& method, double fallback, const char* help) {
  return number_of(method.input_with_default("temperature", "T", "°C", "Temperature", fallback, {.low = 0, .high = 45})
                       .usually(2, 40)
                       .help(help));
}

Declared price_of(MethodBuilder& method, const char* key, const char* symbol, const char* label,
                  const curves::Price& price, const Source* source) {
  return method.parameter(key, symbol, price.unit, label, price.amount, source);
}

void list(Entries& entries) {
  for (const Design& design : all_designs) entries.push_back({&design.listing, design.define});
}

}  // namespace aquacost::designs
