package dev.kinegen.internal.print.urdf;

import dev.kinegen.internal.input.description.Body;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A body in its link's own axes, since some readers ignore the rotation of an inertial's origin.
 *
 * @param inertia the tensor's {@link Body#ENTRIES}
 */
record Inertial(double mass, List<Double> centre, List<Double> inertia) {
  /** Takes a body that is given in a frame with this pose in the link. */
  static Inertial of(Body body, Pose frame, ReferenceArm arm) {
    double[] centre = body.centre().stream().mapToDouble(arm::number).toArray();
    RealMatrix rotation = MatrixUtils.createRealMatrix(frame.toMatrix()).getSubMatrix(0, 2, 0, 2);
    RealMatrix own = Body.tensor(body.inertia().stream().mapToDouble(arm::number).toArray());
    double[][] turned = rotation.multiply(own).multiplyTransposed(rotation).getData();
    return new Inertial(
        arm.number(body.mass()),
        Origin.rounded(frame.transformPoint(centre[0], centre[1], centre[2])),
        Origin.rounded(
            turned[0][0], turned[1][1], turned[2][2], turned[0][1], turned[0][2], turned[1][2]));
  }
}
