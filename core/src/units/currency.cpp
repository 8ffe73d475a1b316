#include "units/currency.hpp"

namespace aquacost {
namespace {

/// The US dollar, then the others that are written with a dollar sign, then from the euro on the rest.
constexpr std::string_view codes =
    "USD AUD CAD NZD SGD HKD TWD BBD BMD BND BSD BZD FJD GYD JMD KYD LRD NAD SBD SRD TTD XCD ARS BRL CLP COP CUP "
    "CVE DOP MOP MXN NIO TOP UYU WST EUR GBP INR AED AFN ALL AMD AOA AWG AZN BAM BDT BGN BHD BIF BOB BTN BWP BYN "
    "CDF CHF CNY CRC CZK DJF DKK DZD EGP ERN ETB FKP GEL GHS GIP GMD GNF GTQ HNL HTG HUF IDR ILS IQD IRR ISK JOD "
    "JPY KES KGS KHR KMF KPW KRW KWD KZT LAK LBP LKR LSL LYD MAD MDL MGA MKD MMK MNT MRU MUR MVR MWK MYR MZN NGN "
    "NOK NPR OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SCR SDG SEK SHP SLE SOS SSP STN SVC SYP SZL "
    "THB TJS TMT TND TRY TZS UAH UGX UZS VES VND VUV XAF XCG XOF XPF YER ZAR ZMW ZWG ";
constexpr std::size_t stride = 4;

}  // namespace

std::optional<Currency> currency_coded(std::string_view code) {
  const std::size_t at = code.size() == 3 ? codes.find(code) : std::string_view::npos;
  if (at == std::string_view::npos || at % stride != 0) return {};
  return static_cast<Currency>(at / stride);
}

std::string_view code_of(Currency currency) { return codes.substr(static_cast<std::size_t>(currency) * stride, 3); }

int currency_count() { return codes.size() / stride; }

bool shares_dollar_sign(Currency currency) {
  return currency != Currency::usd && static_cast<std::size_t>(currency) < codes.find("EUR") / stride;
}

}  // namespace aquacost
