package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Comparison;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;

/** Short ways to read a text and to say what it holds. In a text, {@code ~} stands for a line break. */
final class Texts {
    private Texts() {}

    static NetworkFile read(String name, byte[] bytes) {
        return NetworkFile.read(new ByteArrayInputStream(bytes), name, null, null);
    }

    static NetworkFile read(Format format, String text) {
        byte[] bytes = text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
        return NetworkFile.read(new ByteArrayInputStream(bytes), "f", format, null);
    }

    /** A component's allowed levels in context order, as in {@code 0 1 0..1}, or {@code input}. */
    static String table(Network network, String name) {
        if (network.graph().component(name).input()) {
            return "input";
        }
        return network.allowed(network.graph().indexOf(name)).toList().stream()
                .map(LevelSet::toString)
                .collect(Collectors.joining(" "));
    }

    static String table(Format format, String text, String name) {
        return table(read(format, text).network(), name);
    }

    static void assertRefused(Format format, String text, String message) {
        assertThatThrownBy(() -> read(format, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    /** Whether the components, in any order, allow the same levels in every state. */
    static boolean sameLevels(Network one, Network other) {
        for (int index = 0; index < one.graph().size(); index++) {
            Contexts contexts = one.graph().contexts(index);
            AllowedLevels theirs =
                    other.allowed(other.graph().indexOf(contexts.component().name()));
            for (int context = 0; context < contexts.size(); context++) {
                int[] state = contexts.lowestState(context);
                int[] reordered = other.graph().components().stream()
                        .mapToInt(component -> state[one.graph().indexOf(component.name())])
                        .toArray();
                if (!one.allowed(index).in(state).equals(theirs.in(reordered))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a table meets all requirements on its component. */
    static boolean meetsRequirements(Network network, int component, int[] table) {
        ToIntFunction<Comparison.Term> value = term -> term instanceof Comparison.Parameter parameter
                ? table[
                        network.graph()
                                .contexts(component)
                                .indexOf(network.graph().components().stream()
                                        .mapToInt(regulator ->
                                                parameter.regulators().getOrDefault(regulator.name(), 0))
                                        .toArray())]
                : ((Comparison.Level) term).value();
        return network.requirements(component).stream()
                .allMatch(formula -> formula.holds(
                        atom -> atom.operator().holds(value.applyAsInt(atom.left()), value.applyAsInt(atom.right()))));
    }

    /** A file's network as {@code .regnet}, with {@code ~} between the lines. */
    static String regnet(NetworkFile file) {
        return String.join(
                "~",
                NetworkFile.of(file.network()).toText(Format.REGNET).lines().toList());
    }

    /** Reads a text under a name, which leaves its format to the detection. */
    static NetworkFile read(String name, String text) {
        return read(name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    /** Asserts that a model has the components and the dynamics of some {@code .bnet} lines. */
    static void assertSameAsBnet(NetworkFile file, String bnet) {
        assertThat(file.network()
                        .toModel()
                        .difference(read(Format.BNET, bnet).network().toModel()))
                .isEmpty();
    }
}
