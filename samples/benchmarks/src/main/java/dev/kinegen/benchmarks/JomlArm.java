package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;
import org.joml.Matrix4x3d;

/** The pose as a chain of JOML products, with each link's constant part prepared. */
final class JomlArm {
  private final Matrix4x3d[] links;
  private final Matrix4x3d pose = new Matrix4x3d();

  JomlArm(Arm arm) {
    links = arm.links().stream().map(JomlArm::matrix).toArray(Matrix4x3d[]::new);
  }

  Matrix4x3d forward(double[] q) {
    pose.identity();
    for (int i = 0; i < links.length; i++) {
      pose.rotateZ(q[i]).mul(links[i]);
    }
    return pose;
  }

  private static Matrix4x3d matrix(Pose link) {
    double[] rpy = link.toRpy();
    return new Matrix4x3d()
        .translate(link.x(), link.y(), link.z())
        .rotateZYX(rpy[2], rpy[1], rpy[0]);
  }
}
