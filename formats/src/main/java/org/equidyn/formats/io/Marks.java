package org.equidyn.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.equidyn.core.Network;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;

/**
 * Comments that other tools skip, and that tell equidyn what {@code .bnet} and {@code .aeon} cannot say:
 *
 * <pre>
 *   #! equidyn: input: A                 A is an input, and not just a component that keeps its level
 *   #! equidyn: name: IL_2: IL-2         the real name, with % and what could end it escaped as in a URL
 * </pre>
 */
public final class Marks {
    private final Set<String> inputs = new HashSet<>();
    private final Map<String, String> names = new HashMap<>();

    public static String input(String name) {
        return "#! equidyn: input: " + name;
    }

    /**
     * Adds to a file's text the marks of the names that are not valid in it, and warns of them.
     *
     * @return the network under names that are
     */
    public static Network rename(
            Network network, String format, Predicate<String> valid, Comments.Text text, Consumer<String> warnings) {
        Identifiers ids = new Identifiers(
                network.graph(), valid.and(name -> BooleanText.constant(name).isEmpty()), Map.of(), Set.of());
        ids.warn(format, warnings);
        ids.made().forEach((name, id) -> text.line("#! equidyn: name: " + id + ": " + escape(name)));
        return ids.made().isEmpty() ? network : network.rename(ids::of);
    }

    /** AEON parts an annotation at colons and quotes with backticks, and we at blanks. */
    private static String escape(String name) {
        StringBuilder text = new StringBuilder();
        name.codePoints().forEach(c -> {
            if (Cursor.isBlank(c) || Character.isISOControl(c) || "%:`#".indexOf(c) >= 0) {
                text.append(HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(Character.toString(c).getBytes(UTF_8)));
            } else {
                text.appendCodePoint(c);
            }
        });
        return text.toString();
    }

    /** Reads the comment that comes next. One that is no mark is kept among the others. */
    public void read(Cursor in, Comments others) {
        if (in.accept("#! equidyn : input :")) {
            inputs.add(in.rest().strip());
        } else if (in.accept("#! equidyn : name :")) {
            String id = in.word();
            in.expect(":");
            try {
                names.put(id, URLDecoder.decode(in.word(c -> !Cursor.isBlank(c)).replace("+", "%2B"), UTF_8));
            } catch (IllegalArgumentException e) {
                throw in.error("in the name of " + Names.shorten(id) + ", % must start two hexadecimal digits");
            }
        } else {
            others.keep(in);
        }
    }

    /** The names that are marked as inputs, to be changed at will. */
    public Set<String> inputs() {
        return inputs;
    }

    /** A network that was read, under its real names. */
    public Network restore(Network network) {
        return names.isEmpty() ? network : network.rename(id -> names.getOrDefault(id, id));
    }
}
