package dev.kinegen.benchmarks;

import dev.kinegen.runtime.Pose;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import us.ihmc.euclid.matrix.Matrix3D;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.euclid.referenceFrame.tools.ReferenceFrameTools;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.mecano.algorithms.GeometricJacobianCalculator;
import us.ihmc.mecano.multiBodySystem.RevoluteJoint;
import us.ihmc.mecano.multiBodySystem.RigidBody;

/** The pose and the Jacobian from IHMC Mecano. */
final class MecanoArm {
  private final RigidBody base =
      new RigidBody("base", ReferenceFrameTools.constructARootFrame("world"));
  private final RevoluteJoint[] joints;
  private final ReferenceFrame tool;
  private final GeometricJacobianCalculator calculator = new GeometricJacobianCalculator();

  MecanoArm(Arm arm) {
    List<Pose> links = arm.links();
    joints = new RevoluteJoint[links.size()];
    RigidBody body = base;
    for (int i = 0; i < joints.length; i++) {
      RigidBodyTransform before = transform(i == 0 ? Pose.IDENTITY : links.get(i - 1));
      joints[i] = new RevoluteJoint("joint" + i, body, before, new Vector3D(0, 0, 1));
      body = new RigidBody("link" + i, joints[i], new Matrix3D(), 1, transform(links.get(i)));
    }
    tool = body.getBodyFixedFrame();
    calculator.setKinematicChain(base, body);
    calculator.setJacobianFrame(tool);
  }

  RigidBodyTransform forward(double[] q) {
    move(q);
    return tool.getTransformToRoot();
  }

  /** Returns the Jacobian in the tool's axes, with the angular rows first. */
  DMatrixRMaj jacobian(double[] q) {
    move(q);
    calculator.reset();
    return calculator.getJacobianMatrix();
  }

  private void move(double[] q) {
    for (int i = 0; i < joints.length; i++) {
      joints[i].setQ(q[i]);
    }
    base.updateFramesRecursively();
  }

  static RigidBodyTransform transform(Pose pose) {
    return new RigidBodyTransform(pose.toArray4x4());
  }
}
