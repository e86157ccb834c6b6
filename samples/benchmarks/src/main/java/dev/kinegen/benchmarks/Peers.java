package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Kinematics;

/** The other libraries' versions of an arm, checked against the generated class. */
record Peers(JomlArm joml, MecanoArm mecano, PlainArm plain, LoopArm loop) {
  private static final double TOLERANCE = 1e-7; // JOML takes its cosine from its sine

  static Peers of(Arm arm) {
    Peers peers =
        new Peers(new JomlArm(arm), new MecanoArm(arm), new PlainArm(arm), new LoopArm(arm));
    double difference = peers.largestDifference(arm);
    if (!(difference <= TOLERANCE)) {
      throw new IllegalStateException(
          "a peer differs from the generated " + arm + " by " + difference);
    }
    return peers;
  }

  double largestDifference(Arm arm) {
    Kinematics generated = arm.generated();
    int dof = generated.dof();
    double[] jacobian = new double[6 * dof];
    double[] byColumns = new double[12];
    double[] byRows = new double[16];
    double largest = 0;
    for (double[] q : arm.postures(100)) {
      double[] pose = generated.pose(q).toArray();
      joml.forward(q).get(byColumns);
      mecano.forward(q).get(byRows);
      double[] product = plain.forward(q);
      double[] looped = loop.forward(q);
      for (int i = 0; i < 12; i++) {
        for (double theirs :
            new double[] {byColumns[i % 4 * 3 + i / 4], byRows[i], product[i], looped[i]}) {
          largest = Math.max(largest, Math.abs(theirs - pose[i]));
        }
      }
      generated.toolJacobian(q, jacobian);
      double[] angularFirst = mecano.jacobian(q).getData();
      for (int i = 0; i < jacobian.length; i++) {
        largest =
            Math.max(largest, Math.abs(angularFirst[(i + 3 * dof) % (6 * dof)] - jacobian[i]));
      }
    }
    return largest;
  }
}
