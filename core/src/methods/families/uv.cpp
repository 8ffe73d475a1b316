#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {

void uv_aop(MethodBuilder& method) {
  method.describe("Ultraviolet disinfection or advanced oxidation (AOP). Costed by flow and lamp power.");
  method.rough_curve(sources::uv_reactors_are_cheap);
  const Declared flow =
      method.input("flow_in", "Q", "m3/hr", "Flow", "400 m3/hr").usually(0.05, 200'000).help("Through one reactor.");
  const Declared power = shapes::power_input(method, Field::Need::required, "40 kW");
  const Declared reactor_price = method.parameter("reactor_cost", "c_reactor", "USD_2018/(m3/hr)",
                                                  "Reactor cost per flow", 202.346, &sources::uvcat);
  const Declared lamp_price =
      method.parameter("lamp_cost", "c_lamp", "USD_2018/kW", "Lamp price", 235.5, &sources::uvcat);
  const Expr lamps = method.step("lamps_cost", "C_lamp", "USD", "Lamps", lamp_price * power);
  method.capital(reactor_price * flow + lamps);
  shapes::replacement(method, "factor_lamp_replacement", "Lamp replacement", 0.33278, lamps, &sources::uvcat);
  method.electricity(power);
}

}  // namespace aquacost::families
