package org.equidyn.enumerate.observations;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.names.Names;

/** The titles that name no component but mean something. Words that are also the symbols of genes are left out. */
enum Keyword {
    /** The names of the observations, which say nothing more. */
    NAME("names?"),
    /** The other titles of names. These may also give a time or a perturbation. */
    SAMPLE("(sample|observation|experiment|condition|treatment|strain|series|phenotype|cell|cell ?(type|line)"
            + "|replicate|label)s?( ?(id|name))?"),
    /** Names of observations, or of genes. */
    ID("ids?"),
    HOLD("hold"),
    MUTANT("(mutant|mutation|perturbation|genotype)s?"),
    KNOCK_OUT("knock ?outs?|ko|deletions?"),
    OVER_EXPRESSION("over ?expressions?|oe"),
    /** Where the paths to an observation's stable states begin. The long title serves where a component has the short one. */
    START("start( ?state)?"),
    EXPECT("expect(ation)?"),
    TIME("time"),
    /** What else a column of times is called. */
    TIMES("(time ?(point|step)?s?|t(?= ))( ?(in )?(s|sec|m|mins?|h|hrs?|d|seconds?|minutes?|hours?|days?|weeks?))?"
            + "|seconds|minutes?|hours?|days?|weeks?|hpi|dpi|hpf|dpf"),
    GENE("(gene|component|node|protein|variable|marker|symbol)s?( ?(id|name|symbol)s?)?|species"),
    VALUE("(value|level|state|expression|activity)s?");

    private static final Pattern UNIT = Pattern.compile("[(\\[].*[)\\]]$");
    private static final Pattern MARKS = Pattern.compile("[\\s._#:-]+");
    private static final Pattern ANY = Pattern.compile(
            Stream.of(values()).map(keyword -> "(?:" + keyword.words + ")").collect(Collectors.joining("|")));
    private static final int LONGEST = 60;

    private final String words;

    Keyword(String words) {
        this.words = words;
    }

    /** The keyword that a title is. A unit may follow it, as in "time (min)", which R makes "time..min.". */
    static Optional<Keyword> of(String title) {
        if (title.length() > LONGEST || title.isEmpty()) {
            return Optional.empty();
        } else if (title.equals("t") || title.startsWith("t (")) {
            return Optional.of(TIMES);
        }
        String plain = MARKS.matcher(UNIT.matcher(Names.fold(title)).replaceFirst(""))
                .replaceAll(" ")
                .strip();
        return ANY.matcher(plain).matches()
                ? Stream.of(values())
                        .filter(keyword -> plain.matches(keyword.words))
                        .findFirst()
                : Optional.empty();
    }

    boolean isTime() {
        return this == TIME || this == TIMES;
    }

    boolean isExpectation() {
        return this == START || this == EXPECT;
    }

    /** Whether it gives the circumstances of an observation, or what is expected of it. */
    boolean isCircumstance() {
        return isTime() || isPerturbation() || isExpectation();
    }

    boolean isPerturbation() {
        return this == HOLD || this == MUTANT || this == KNOCK_OUT || this == OVER_EXPRESSION;
    }
}
