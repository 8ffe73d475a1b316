#include <iostream>

#include "aquacost/call.hpp"

/// native_call OPERATION PLANT OPTIONS
int main(int count, char** arguments) {
  if (count != 4) return 2;
  std::cout << aquacost::call(arguments[1], arguments[2], arguments[3]).json << '\n';
}
