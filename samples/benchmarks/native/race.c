// Times kinegen's C and Pinocchio's in turns, in one process, once both have given the same results.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "panda_kinematics.h"
#include "peer.c"
#include "ur5e_kinematics.h"

enum { COUNT = 1000, ROUNDS = 5000, WIDTH = 12 + 6 * UR5E_DOF };

static double q[COUNT][PANDA_DOF], out[COUNT][WIDTH];
static double columns[UR5E_DOF][COUNT], rows[12][COUNT];

// Defines a function that makes a call for each posture i, and keeps every result.
#define LOOP(name, call)                                   \
  __attribute__((noinline)) static void name(void) {       \
    for (int i = 0; i < COUNT; i++) {                      \
      call;                                                \
      __asm__ volatile("" : : "r"(out[i]) : "memory");     \
    }                                                      \
  }
#define PEER(function) \
  function((const double *[]){q[i], q[i ^ 1], q[i ^ 2]}, (double *[]){out[i], out[i] + 12}, 0, 0, 0)

LOOP(our_pose, ur5e_forward(q[i], out[i]))
LOOP(their_pose, PEER(peer_forward))
LOOP(our_jacobian, ur5e_forward_with_jacobian(q[i], out[i], out[i] + 12))
LOOP(their_jacobian, PEER(peer_forward_with_jacobian))
LOOP(our_torques, panda_inverse_dynamics(q[i], q[i ^ 1], q[i ^ 2], out[i]))
LOOP(their_torques, PEER(peer_inverse_dynamics))

__attribute__((noinline)) static void our_batch(void) {
  const double *joints[UR5E_DOF];
  double *poses[12];
  for (int j = 0; j < UR5E_DOF; j++) {
    joints[j] = columns[j];
  }
  for (int k = 0; k < 12; k++) {
    poses[k] = rows[k];
  }
  ur5e_forward_batch(joints, poses, COUNT);
  __asm__ volatile("" : : "r"(rows) : "memory");
}

static double nanoseconds(void (*loop)(void)) {
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  loop();
  clock_gettime(CLOCK_MONOTONIC, &end);
  return (1e9 * (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec)) / COUNT;
}

static void race(const char *name, void (*ours)(void), void (*theirs)(void), int width) {
  static double expected[COUNT][WIDTH];
  theirs();
  memcpy(expected, out, sizeof out);
  memset(out, 0, sizeof out);
  ours();
  for (int i = 0; i < COUNT; i++) {
    for (int k = 0; k < width; k++) {
      if (!(fabs((ours == our_batch ? rows[k][i] : out[i][k]) - expected[i][k]) < 1e-9)) {
        fprintf(stderr, "%s: the results differ\n", name);
        exit(1);
      }
    }
  }
  double our_time = INFINITY, their_time = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    our_time = fmin(our_time, nanoseconds(ours));
    their_time = fmin(their_time, nanoseconds(theirs));
  }
  printf("  %-26s %6.1f ns, Pinocchio %6.1f ns: %.1f times\n", name, our_time, their_time,
         their_time / our_time);
}

int main(void) {
  for (int i = 0; i < COUNT; i++) {
    for (int j = 0; j < PANDA_DOF; j++) {
      q[i][j] = 6.0 * rand() / RAND_MAX - 3;
    }
    for (int j = 0; j < UR5E_DOF; j++) {
      columns[j][i] = q[i][j];
    }
  }
  race("UR5e, pose", our_pose, their_pose, 12);
  race("UR5e, pose and Jacobian", our_jacobian, their_jacobian, WIDTH);
  race("UR5e, a pose in a batch", our_batch, their_pose, 12);
  race("Panda, inverse dynamics", our_torques, their_torques, PANDA_DOF);
  return 0;
}
