package dev.kinegen.internal.derive.inverse;

import dev.kinegen.internal.exact.Exact;
import java.util.List;

/**
 * A closed form for readers.
 *
 * @param arguments what each argument of its routine stands for
 * @param isOverdetermined whether it uses only some of the goal, so that a solution may miss the
 *     rest
 */
public record PlainForm(ClosedForm form, List<Exact> arguments, boolean isOverdetermined) {}
