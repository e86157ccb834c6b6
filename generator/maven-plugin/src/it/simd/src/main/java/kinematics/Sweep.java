package kinematics;

/** Prints the largest difference between a batch and single poses. */
public final class Sweep {
  public static void main(String[] arguments) {
    ArmKinematics arm = new ArmKinematics();
    double[][] q = new double[2][301];
    double[][] poses = new double[12][301];
    for (int i = 0; i < 301; i++) {
      q[0][i] = i * 0.1;
      q[1][i] = -i * 0.37;
    }
    arm.forwardBatch(q, poses, 0, 301);
    double largest = 0;
    for (int i = 0; i < 301; i++) {
      largest = Math.max(largest, Math.abs(poses[3][i] - arm.pose(q[0][i], q[1][i]).x()));
    }
    System.out.println("difference " + largest);
  }
}
