package org.equidyn.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Calibrates {@code count --estimate} on components whose counts are computed exactly, or published. */
@Command(name = "estimates", description = "Count how often the estimates' 95%% intervals hold the true number.")
final class EstimatesCommand implements Runnable {
    private static final double LOG10_OF_NINTH_DEDEKIND = Math.log10(2.863865776682984e41);

    @Option(names = "--seeds", description = "The estimates of each space (default: 100).")
    private int seeds = 100;

    private static Space hub(int maxLevel, String arrow, int inputs, String more) {
        String text = "component hub " + maxLevel + "\n" + more + "\n"
                + IntStream.range(0, inputs)
                        .mapToObj(i -> "input x" + i + "\nx" + i + " " + arrow + " hub\n")
                        .collect(Collectors.joining());
        return Space.of(NetworkFile.parse(text, Format.REGNET).network());
    }

    @Override
    public void run() {
        System.out.println("| component | intervals that hold the truth | either way | mean error | time of one |");
        System.out.println("| --- | --- | --- | --- | --- |");
        row("7 signed regulators", hub(1, "->?", 7, ""), true);
        row("8 signed regulators", hub(1, "->?", 8, ""), true);
        row("9 signed regulators", hub(1, "->?", 9, ""), true);
        row("four levels, 6 strict regulators", hub(3, "->", 6, ""), true);
        Space loop = hub(2, "->", 5, "hub -| hub");
        row("three levels, itself and 5 more, strict: tables", loop, false);
        row("the same: classes", loop, true);
        row(
                "7 strict regulators and two rules",
                hub(1, "->", 7, "hub := 0 if !x0 & !x1\nhub := 1 if x2 & x3 & x4"),
                true);
        row(
                "5 strict regulators and a requirement",
                hub(2, "->", 5, "require hub[x0=1,x1=1] > hub[x2=1] | hub[x3=1,x4=1] = 2"),
                true);
    }

    private void row(String name, Space space, boolean classes) {
        Count exact = space.count();
        Amount known = classes ? exact.classes() : exact.parametrizations();
        double truth = known.isExact() ? known.log10Low() : LOG10_OF_NINTH_DEDEKIND;
        Count bounded = withoutHub(exact);
        int held = 0;
        double width = 0;
        double error = 0;
        long start = System.nanoTime();
        for (int seed = 0; seed < seeds; seed++) {
            CountEstimate estimate = space.estimate(bounded, seed, Execution.defaults());
            CountEstimate.Interval interval =
                    (classes ? estimate.classes() : estimate.parametrizations()).orElseThrow();
            held += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
            width += (interval.high() - interval.low()) / 2 / seeds;
            error += (interval.log10() - truth) / seeds;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %.1f%% | %+.2f%% | %.2f s |%n",
                name,
                held,
                seeds,
                100 * (Math.pow(10, width) - 1),
                100 * (Math.pow(10, error) - 1),
                (System.nanoTime() - start) / 1e9 / seeds);
    }

    /** The count with nothing known of the hub, so that no bound cuts an interval short. */
    private static Count withoutHub(Count count) {
        Amount unknown = new Amount(false, Optional.empty(), 0, Double.POSITIVE_INFINITY);
        List<ComponentCount> rows = new ArrayList<>(count.components());
        rows.set(
                0,
                new ComponentCount(
                        "hub", rows.get(0).contexts(), unknown, unknown, Method.DIAGRAM, List.of(), Optional.empty()));
        return new Count(unknown, unknown, Optional.empty(), rows);
    }
}
