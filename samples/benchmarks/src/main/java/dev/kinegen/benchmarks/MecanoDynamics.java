package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Dynamics;
import dev.kinegen.runtime.Pose;
import java.util.List;
import java.util.stream.IntStream;
import us.ihmc.euclid.referenceFrame.tools.ReferenceFrameTools;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.mecano.algorithms.CompositeRigidBodyMassMatrixCalculator;
import us.ihmc.mecano.algorithms.ForwardDynamicsCalculator;
import us.ihmc.mecano.algorithms.InverseDynamicsCalculator;
import us.ihmc.mecano.multiBodySystem.RevoluteJoint;
import us.ihmc.mecano.multiBodySystem.RigidBody;
import us.ihmc.mecano.spatial.SpatialInertia;

/**
 * Dynamics from IHMC Mecano. Each call sets the joints and updates the frames, as a control loop
 * must.
 */
final class MecanoDynamics {
  private final Arm arm;
  private final RigidBody base =
      new RigidBody("base", ReferenceFrameTools.constructARootFrame("world"));
  private final RevoluteJoint[] joints;
  private final InverseDynamicsCalculator inverse;
  private final CompositeRigidBodyMassMatrixCalculator composite;
  private final ForwardDynamicsCalculator forward;

  MecanoDynamics(Arm arm) {
    this.arm = arm;
    List<Pose> links = arm.links();
    joints = new RevoluteJoint[links.size()];
    RigidBody last = base;
    Pose lastFrame = Pose.IDENTITY;
    for (Masses.Body body : Masses.bodies(arm)) {
      int i = body.link();
      if (joints[i] == null) {
        joints[i] =
            new RevoluteJoint(
                "joint" + i,
                last,
                MecanoArm.transform(i == 0 ? Pose.IDENTITY : links.get(i - 1)),
                new Vector3D(0, 0, 1));
        last =
            new RigidBody(
                "link" + i,
                joints[i],
                body.inertia(),
                body.mass(),
                MecanoArm.transform(body.frame()));
        lastFrame = body.frame();
      } else {
        SpatialInertia more =
            new SpatialInertia(
                last.getBodyFixedFrame(), last.getBodyFixedFrame(), body.inertia(), body.mass());
        more.applyTransform(MecanoArm.transform(lastFrame.inverse().times(body.frame())));
        last.getInertia().add(more);
      }
    }
    inverse = new InverseDynamicsCalculator(base);
    inverse.setGravitationalAcceleration(-9.81);
    composite = new CompositeRigidBodyMassMatrixCalculator(base);
    forward = new ForwardDynamicsCalculator(base);
    forward.setGravitationalAcceleration(-9.81);
  }

  double[] inverseDynamics(double[] q, double[] qd, double[] qdd) {
    for (int i = 0; i < joints.length; i++) {
      joints[i].setQd(qd[i]);
      joints[i].setQdd(qdd[i]);
    }
    move(q);
    inverse.compute();
    return inverse.getJointTauMatrix().getData();
  }

  double[] massMatrix(double[] q) {
    move(q);
    composite.reset();
    return composite.getMassMatrix().getData();
  }

  double[] forwardDynamics(double[] q, double[] qd, double[] torques) {
    for (int i = 0; i < joints.length; i++) {
      joints[i].setQd(qd[i]);
      joints[i].setTau(torques[i]);
    }
    move(q);
    forward.compute();
    return forward.getJointAccelerationMatrix().getData();
  }

  /** Compares all four methods of the generated class on random states, allowing for its rotors. */
  double largestDifference() {
    Dynamics ours = (Dynamics) arm.generated();
    int n = joints.length;
    double[] rotors = Masses.rotors(arm);
    double[] out = new double[n * n];
    double[][] states = arm.postures(300);
    double largest = 0;
    for (int at = 0; at < states.length; at += 3) {
      double[] q = states[at];
      double[] qd = states[at + 1];
      double[] qdd = states[at + 2];
      ours.gravityTorques(q, out);
      largest = Math.max(largest, gap(inverseDynamics(q, new double[n], new double[n]), out));
      double[] matrix = massMatrix(q).clone();
      double[] ofLinks = inverseDynamics(q, qd, qdd).clone();
      double[] torques = ofLinks.clone();
      for (int i = 0; i < n; i++) {
        matrix[i * n + i] += rotors[i];
        torques[i] += rotors[i] * qdd[i];
      }
      ours.massMatrix(q, out);
      largest = Math.max(largest, gap(matrix, out));
      ours.inverseDynamics(q, qd, qdd, out);
      largest = Math.max(largest, gap(torques, out));
      ours.forwardDynamics(q, qd, torques, out);
      largest = Math.max(largest, gap(forwardDynamics(q, qd, ofLinks), out));
    }
    return largest;
  }

  private void move(double[] q) {
    for (int i = 0; i < joints.length; i++) {
      joints[i].setQ(q[i]);
    }
    base.updateFramesRecursively();
  }

  private static double gap(double[] theirs, double[] ours) {
    return IntStream.range(0, theirs.length)
        .mapToDouble(i -> Math.abs(theirs[i] - ours[i]))
        .reduce(0, Math::max);
  }
}
