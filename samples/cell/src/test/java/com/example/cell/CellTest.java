package com.example.cell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.cell.Cell.Fault;
import com.example.cell.Cell.TaughtPoint;
import dev.kinegen.runtime.Joint;
import dev.kinegen.runtime.LoadedArm;
import dev.kinegen.runtime.Pose;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CellTest {
  private static final double[] HOME = degrees(0, -90, 90, -90, -90, 0);

  private final Ur5eKinematics flange = new Ur5eKinematics();
  private final Cell cell = new Cell(Gripper.FINGERS);

  @Test
  void aPointComesBackInItsConfiguration() {
    double[] elbowDown = degrees(20, -10, -70, -10, -90, 30);
    TaughtPoint point = cell.teach(elbowDown);
    assertNotEquals(cell.teach(HOME).configuration(), point.configuration());
    assertArrayEquals(elbowDown, cell.recall(point, HOME).orElseThrow(), 1e-9);
  }

  @Test
  void anotherGripperGoesToTheSamePoint() {
    TaughtPoint point = cell.teach(HOME);
    cell.mount(Gripper.SUCTION);
    double[] q = cell.recall(point, HOME).orElseThrow();
    assertTrue(flange.pose(q).times(Gripper.SUCTION.tool).isNear(point.pose(), 1e-9, 1e-9));
    assertEquals(point.configuration(), flange.configuration(q));
    TaughtPoint far = new TaughtPoint(Pose.translation(2, 0, 0), point.configuration());
    assertTrue(cell.recall(far, HOME).isEmpty());
  }

  @Test
  void aMoveUsesOneRatingFullyAndPassesNone() {
    double[] far = degrees(150, -60, 60, -90, -90, 0);
    JointMove move = cell.move(HOME, far);
    assertEquals(1.25, move.seconds(), 1e-12); // 1.5 times 150 degrees, at 180 a second
    assertArrayEquals(far, move.at(2).q());
    assertEquals(1, largestShareOfARating(move), 1e-3);
    assertEquals(1, largestShareOfARating(cell.move(HOME, degrees(5, -90, 90, -90, -90, 0))), 1e-3);
    assertArrayEquals(HOME, cell.move(HOME, HOME).at(0).q());
  }

  @Test
  void aHeavyPartSlowsAMove() {
    double[] low = degrees(0, 0, 10, -100, -90, 0);
    double[] high = degrees(0, -25, 10, -100, -90, 0);
    double empty = cell.move(low, high).seconds();
    cell.hold(3.9);
    assertTrue(cell.move(low, high).seconds() > 1.1 * empty);
    assertEquals(0.98, largestShareOfARating(cell.move(low, high)), 1e-3);
    cell.hold(15);
    assertThrows(IllegalArgumentException.class, () -> cell.move(low, high));
  }

  @Test
  void aLineSaysWhereItLeavesTheReach() {
    Pose start = cell.teach(HOME).pose();
    assertEquals(
        Optional.empty(), cell.checkLine(HOME, Pose.translation(-0.2, 0, 0).times(start), 1));
    Fault fault = cell.checkLine(HOME, Pose.translation(-1, 0, 0).times(start), 4).orElseThrow();
    // The elbow speeds up without bound as it straightens, so that rating fails first.
    assertEquals("elbow would pass its top speed", fault.reason());
    int configuration = flange.configuration(HOME);
    Pose further = Pose.translation(-0.02, 0, 0).times(fault.pose());
    assertTrue(cell.recall(new TaughtPoint(fault.pose(), configuration), HOME).isPresent());
    assertTrue(cell.recall(new TaughtPoint(further, configuration), HOME).isEmpty());
    assertEquals(start.x() - fault.share(), fault.pose().x(), 1e-12);
    assertEquals(
        "out of reach",
        cell.checkLine(HOME, Pose.translation(-1, 0, 0).times(start), 0.008)
            .orElseThrow()
            .reason());
  }

  @Test
  void aLineSaysWhichJointMeetsItsLimit() {
    double[] wound = degrees(0, -90, 90, -90, -90, 330);
    Pose turned = cell.teach(wound).pose().times(Pose.rotationZ(Math.toRadians(60)));
    Fault fault = cell.checkLine(wound, turned, 1).orElseThrow();
    assertEquals("wrist_3 meets its limit", fault.reason());
    assertEquals(0.5, fault.share(), 0.01);
  }

  @Test
  void aPartIsWeighedWhereverItsCentreIs() {
    LoadedArm robot = new LoadedArm(flange);
    // The fingers' 1.1 kg, and 2.2 kg at (0.03, 0, 0.21).
    robot.setPayload(3.3, new double[] {0.02, 0, 0.16});
    double[] measured = new double[6];
    robot.gravityTorques(HOME, measured);
    assertEquals(2.2, cell.weigh(HOME, measured), 1e-9);
    cell.hold(2);
    assertEquals(2.2, cell.weigh(HOME, measured), 1e-9);
    double[] straightWrist = degrees(0, -90, 90, -90, 1, 0);
    assertThrows(IllegalArgumentException.class, () -> cell.weigh(straightWrist, measured));
  }

  private double largestShareOfARating(JointMove move) {
    double largest = 0;
    for (int step = 0; step <= 1000; step++) {
      JointMove.State state = move.at(step / 1000.0 * move.seconds());
      double[] torques = cell.feedForward(state);
      for (int i = 0; i < 6; i++) {
        Joint joint = flange.joints().get(i);
        largest = Math.max(largest, Math.abs(state.qd()[i]) / joint.maxVelocity());
        largest = Math.max(largest, Math.abs(state.qdd()[i]) / joint.maxAcceleration());
        largest = Math.max(largest, Math.abs(torques[i]) / joint.maxEffort());
      }
    }
    return largest;
  }

  private static double[] degrees(double... angles) {
    return Arrays.stream(angles).map(Math::toRadians).toArray();
  }
}
