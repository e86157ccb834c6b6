// The least program that has a three-joint arm's pose and inverse, for its size on an ATmega328P.
#include "desk_kinematics.h"

volatile float port;

int main(void) {
  float xyz[3] = {port, port, port}, seed[DESK_DOF] = {port, port, port};
  float solutions[DESK_MAX_SOLUTIONS * DESK_DOF], pose[12];
  int count = desk_inverse_position(xyz, seed, solutions);
  for (int i = 0; i < count; i++) {
    desk_forward(solutions + i * DESK_DOF, pose);
    for (int k = 0; k < 12; k++) {
      port = pose[k];
    }
  }
  return 0;
}
