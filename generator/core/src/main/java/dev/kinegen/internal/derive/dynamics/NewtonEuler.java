package dev.kinegen.internal.derive.dynamics;

import dev.kinegen.internal.program.Draft;
import dev.kinegen.internal.program.algebra.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The torques of a motion: movements are carried outwards, and loads inwards. */
final class NewtonEuler {
  private NewtonEuler() {}

  /**
   * Returns each joint's torque. Where the rates or the accelerations are zero, their terms vanish.
   */
  static List<Real> torques(
      Linkage arm,
      List<PosedLink> links,
      IntFunction<Real> qd,
      IntFunction<Real> qdd,
      Draft draft) {
    List<Wrench> loads = new ArrayList<>();
    Movement movement = Movement.still(arm.gravity());
    for (PosedLink posed : links) {
      Link link = posed.link();
      draft.remark("%s: how it moves, in its own axes, and what that takes.", link.title());
      movement =
          movement.next(posed, link.driven(qd), link.driven(qdd)).named(draft, posed.number());
      loads.add(
          movement
              .loadOf(link.inertia())
              .named(draft, "force" + posed.number(), "moment" + posed.number()));
    }
    for (int i = links.size() - 2; i >= 0; i--) {
      draft.remark("%s bears the links beyond it too.", links.get(i).link().title());
      loads.set(
          i,
          loads
              .get(i)
              .plus(links.get(i + 1).inwards(loads.get(i + 1)))
              .named(draft, "fullForce" + (i + 1), "fullMoment" + (i + 1)));
    }
    draft.remark("Each joint bears its links' loads along their axes.");
    List<Real> torques = new ArrayList<>();
    for (int joint = 0; joint < arm.dof(); joint++) {
      Real torque = arm.rotors().get(joint).times(qdd.apply(joint));
      for (PosedLink posed : links) {
        torque =
            torque.plus(
                posed.effort(loads.get(posed.number() - 1)).times(posed.link().factor(joint)));
      }
      torques.add(torque);
    }
    return List.copyOf(torques);
  }
}
