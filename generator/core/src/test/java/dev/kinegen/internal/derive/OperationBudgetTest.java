package dev.kinegen.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinegen.internal.compilation.Compilation;
import dev.kinegen.internal.listing.Cost;
import dev.kinegen.testing.Arms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OperationBudgetTest {
  /** The most multiplies, additions and sine-cosine pairs, for each method of some samples. */
  private static final List<List<String>> BUDGETS =
      """
      method              planar2 cobra600 puma600  puma560   ur5e     iiwa14    panda
      forward             4/3/2   4/5/3    49/25/6  48/24/6   39/22/6  71/35/7   78/43/7
      position            4/3/2   4/4/2    14/10/5  10/8/3    14/12/5  20/11/6   22/15/6
      frames              4/3/2   4/5/3    53/26/6  53/26/6   48/24/6  71/35/7   80/44/7
      jacobian            4/3/2   4/3/2    50/19/5  34/14/5   37/15/5  89/37/6   88/41/6
      toolJacobian        2/1/1   4/3/2    56/25/5  48/23/5   45/21/5  78/35/6   94/46/6
      forwardWithJacobian 4/3/2   4/5/3    62/26/6  52/24/6   49/22/6  101/44/7  106/52/7
      jacobianRate        8/4/2   8/4/2    127/71/5 85/47/5   85/49/5  239/143/6 240/149/6
      inverse             19/11/1 33/18/1  80/41/3  81/42/3   103/61/3 -         -
      gravityTorques      -       -        -        28/12/4   -        -         64/38/6
      inverseDynamics     -       -        -        183/148/4 -        -         314/291/6
      massMatrix          -       -        -        100/86/4  -        -         197/177/6
      forwardDynamics     -       -        -        333/273/4 -        -         630/563/6
      gravityVector       -       -        -        0/0/0     -        -         0/0/0
      """
          .lines()
          .map(line -> List.of(line.split(" +", -1)))
          .toList();

  static Stream<String> arms() {
    return BUDGETS.get(0).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("arms")
  void everyMethodStaysWithinItsBudget(String name) {
    int column = BUDGETS.get(0).indexOf(name);
    Map<String, String> budgets = new HashMap<>();
    BUDGETS.stream()
        .skip(1)
        .filter(row -> !row.get(column).equals("-"))
        .forEach(row -> budgets.put(row.get(0), row.get(column)));

    Map<String, Cost> costs = costs(Arms.compile(Arms.sample(name)));
    assertThat(costs).containsOnlyKeys(budgets.keySet());
    assertThat(costs)
        .allSatisfy(
            (method, cost) -> {
              long[] most =
                  Stream.of(budgets.get(method).split("/", -1))
                      .mapToLong(Long::parseLong)
                      .toArray();
              assertThat(cost.multiplies()).as(method).isLessThanOrEqualTo(most[0]);
              assertThat(cost.additions()).as(method).isLessThanOrEqualTo(most[1]);
              assertThat(cost.sincos()).as(method).isLessThanOrEqualTo(most[2]);
            });
  }

  private static Map<String, Cost> costs(Compilation arm) {
    Map<String, Cost> costs = new HashMap<>();
    arm.methods().forEach(method -> costs.put(method.what().name(), method.cost()));
    arm.inverses().stream()
        .filter(form -> form.what().isPublic())
        .forEach(form -> costs.put("inverse", form.cost()));
    return costs;
  }
}
