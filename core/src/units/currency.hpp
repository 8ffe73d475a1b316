#pragma once

#include <optional>
#include <string_view>

namespace aquacost {

/// A position in the list of ISO 4217 codes.
enum class Currency : unsigned char { usd };

/// A currency of one year. Year 0 stands for the estimate's cost year.
struct Money {
  short year = 0;
  Currency currency = Currency::usd;
  bool operator==(const Money&) const = default;
};

/// By its code, in capitals.
std::optional<Currency> currency_coded(std::string_view code);
std::string_view code_of(Currency currency);
int currency_count();
/// Whether `$` could mean it, as well as the US dollar.
bool shares_dollar_sign(Currency currency);

}  // namespace aquacost
