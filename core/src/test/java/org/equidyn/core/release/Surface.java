package org.equidyn.core.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What programs can rely on, as one line a fact. A release's lines are stored, and each must still be true. */
public final class Surface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^(?:  (-\\w), |      )(--\\S+?)(=|\\s)");

    private Surface() {}

    /** The facts of a public type; none of another. */
    public static List<String> of(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return List.of();
            }
        }
        List<String> facts = new ArrayList<>(List.of(type.toGenericString().replace("sealed ", "")));
        facts.add(facts.get(0).replace("public class", "public final class")); // to drop final breaks no program
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add(type.getName() + " is a " + parent.getTypeName()));
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(Surface::isVisible)
                .forEach(member -> facts.add(member.toGenericString().replace("synchronized ", "")));
        Arrays.stream(type.getDeclaredFields())
                .filter(Surface::isVisible)
                .forEach(field -> facts.add(field.toGenericString() + constant(field)));
        if (type.isInterface()) { // one more abstract method breaks every implementation
            facts.add(type.getName() + " asks for "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return facts.stream()
                .map(fact -> fact.replaceAll("\\bjava\\.(lang|util|math)\\.(?=[A-Z])", ""))
                .toList();
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    /** The compiler copies a constant into the programs that use it. */
    private static String constant(Field field) {
        try {
            boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
            return copied && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** Each command and each flag, with {@code =} if it takes a value, given the help of a command or, for "", of all. */
    public static List<String> ofCommands(UnaryOperator<String> help) {
        List<String> commands = new ArrayList<>(List.of(""));
        String list = help.apply("").replaceAll("(?s).*\nCommands:", "").replaceAll("(?s)\n\n.*", "");
        COMMAND.matcher(list).results().forEach(found -> commands.add(found.group(1)));
        List<String> facts = new ArrayList<>();
        for (String command : commands) {
            Matcher flag = FLAG.matcher(help.apply(command));
            while (flag.find()) {
                Stream.of(flag.group(1), flag.group(2))
                        .filter(name -> name != null)
                        .forEach(name -> facts.add((command + " " + name + flag.group(3)).strip()));
            }
        }
        return facts;
    }

    /** The lines of a list that lies in the folder {@code released} beside a test. */
    public static List<String> released(Class<?> test, String list) throws IOException {
        try (InputStream in = test.getResourceAsStream("released/" + list)) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }

    public static List<String> missing(List<String> released, Collection<String> today) {
        return released.stream().filter(fact -> !today.contains(fact)).toList();
    }

    /** Asserts that every released fact is among today's, and writes today's to {@code target/surface}. */
    public static void assertKept(Class<?> test, String list, Collection<String> today) throws IOException {
        Set<String> sorted = new TreeSet<>(today);
        Path folder = Path.of(System.getProperty("basedir"), "target", "surface");
        Files.write(Files.createDirectories(folder).resolve(list), sorted);

        List<String> released = released(test, list);
        assertThat(released).isNotEmpty();
        assertThat(missing(released, sorted))
                .as("released in %s, and now gone or changed", list)
                .isEmpty();
    }
}
