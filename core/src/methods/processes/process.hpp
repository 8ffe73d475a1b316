#pragma once

#include <array>
#include <span>

#include "methods/listing.hpp"
#include "methods/sources.hpp"

/// WaterTAP's zero-order models, which cost a whole process from little more than its flow. Each file beside this one
/// holds some forms of equation, and the table of the processes that have them.
namespace aquacost::processes {

using enum Group;
using enum Outlets;
using enum Pressure;

/// A × size^B. Where the size is a ratio of flows, the reference is the flow below the line.
struct Curve {
  double a = 0;
  const char* currency = "";
  double b = 0;
  double reference = 1;
  const char* unit = "MGD";
};

/// What a curve was fitted on, if that is known.
struct Range {
  double low = 0;
  double high = 0;
  const char* unit = "";
};

/// The basis's cost factor that applies; none where the curve gives installed cost.
using Factor = const char*;
inline constexpr Factor installed = nullptr;
inline constexpr Factor tic = "TIC";
inline constexpr Factor tpec = "TPEC";

struct Separation {
  double recovery = 1;
  /// Such as "tss 0.97, toc 0.2".
  const char* removal = "";
  Outlets outlets = splits;
  /// As for `MethodBuilder::separates`.
  const Byproduct* byproduct = &byproducts::unnamed;
  const char* typical = "";
  const char* designed = "";
};

struct Origin {
  const Source* source = nullptr;
  const char* place = nullptr;
  /// Why the curve is not to be trusted far.
  const char* rough = nullptr;
};

inline constexpr Origin borrowed{
    &sources::twdb, "figure 3.3",
    "This curve is borrowed: WaterTAP uses the same one for five kinds of filter, activated sludge and membrane "
    "bioreactors, which do not cost the same. Check it against a quote."};
inline constexpr Origin unsourced{nullptr, nullptr,
                                  "WaterTAP gives no source for this curve. Check it against a quote."};
inline constexpr const char* one_plant = "This curve is scaled from one plant. Check it against a quote.";

/// The flows that a process is built for: one to start from, and the plausible span in m³/hr.
struct Scale {
  const char* typical = "5 MGD";
  double low = 0.1;
  double high = 200'000;
};

inline constexpr Scale side_stream{"100 gpm", 0.001, 20'000};

struct Process;
using Form = void(MethodBuilder&, const Process&, const Declared& flow);

struct Process {
  Listing listing;
  const char* description;
  Form* form;
  Curve curve{};
  /// Of the size that the curve takes.
  Range range{};
  /// In kWh/m³.
  double intensity = 0;
  Factor factor = installed;
  Separation separation{};
  Origin origin{};
  Scale scale{};
};

/// Declares what the row says of the process, and its flow.
Declared begin(MethodBuilder& method, const Process& process);

/// A × size^B, for a size that is a bare number.
Expr power_law(MethodBuilder& method, const Curve& curve, const Expr& size);
/// A × (Q / Q₀)^B, with its fitted range.
Expr scaled_by_flow(MethodBuilder& method, const Process& process, const Declared& flow);
/// (Q / `flow_basis`)^`flow_exponent`, for a cost that is known at one flow.
Expr scale_from_basis(MethodBuilder& method, const Declared& flow, const Curve& curve);
void check_range(MethodBuilder& method, const Expr& size, const Declared& cause, const Range& range);

using Words = std::array<const char*, 4>;
using Terms = std::array<double, 4>;
struct Names {
  Words keys;
  Words symbols{"A", "B", "C", "D"};
  Words labels{"Cost term A", "Cost term B", "Cost term C", "Cost term D"};
};
inline constexpr Names capital_keys{
    {"capital_a_parameter", "capital_b_parameter", "capital_c_parameter", "capital_d_parameter"}};

/// The coefficients of a regression, of either sign: as many as there are units.
std::array<Expr, 4> regression(MethodBuilder& method, const Names& names, const Words& units, const Terms& values);
/// Refuses a regression where its slope with the flow is negative, or where its cost is not above zero.
void require_rising(MethodBuilder& method, const Expr& slope, const Declared& flow);
Expr above_zero(MethodBuilder& method, const Expr& cost, const Declared& flow);

/// Sets the power to e × Q, and returns it.
Expr power_by_intensity(MethodBuilder& method, const Process& process, const Expr& flow);
/// The same, for an intensity that the form works out.
void power_by_intensity(MethodBuilder& method, const Expr& intensity, const Expr& flow);
/// Sets the power to that of pumping the flow up a height in feet.
void power_by_lift(MethodBuilder& method, const Expr& flow, const Expr& height);

Declared dissolved_solids(MethodBuilder& method, const char* typical);
Declared dose(MethodBuilder& method, const char* key, const char* symbol, const char* label, double mg_per_litre,
              const char* help);

struct Chemical {
  /// The key of its cost line, and then `_cost`.
  const char* price_key;
  const char* name;
  double price;
  const char* unit;
  const char* price_label = "Chemical price";
  const char* price_symbol = "p";
  const char* cost_symbol = "C_chem";
};

/// Gives its price.
Declared buy(MethodBuilder& method, const Chemical& chemical, const Expr& mass_flow);

extern const std::span<const Process> by_flow_rows, pumped_rows, basin_rows, clarification_rows, media_rows,
    disinfection_rows, thermal_rows;
void list_chemical_feeds(Entries& entries);
void list(Entries& entries);

}  // namespace aquacost::processes
