package dev.kinegen.internal.tasks;

import java.util.List;
import java.util.Optional;

/**
 * What a command has to say, for people and for programs.
 *
 * @param warnings those about the command line; the file's are reported as they are found
 * @param failure why the command fails, though it has something to print
 */
public record Answer(
    List<String> lines, String json, List<String> warnings, Optional<String> failure) {}
