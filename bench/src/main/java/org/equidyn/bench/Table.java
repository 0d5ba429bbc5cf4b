package org.equidyn.bench;

import java.util.Locale;
import org.equidyn.bench.jmh.Timing;

/** Prints measurements side by side, as a Markdown table, a row at a time. */
final class Table {
    private Table() {}

    static void header() {
        System.out.println("| work | equidyn | beside | its time | ratio |");
        System.out.println("| --- | --- | --- | --- | --- |");
    }

    static void row(String work, Timing ours) {
        System.out.println("| " + work + " | " + ours + " | | | |");
    }

    static void row(String work, Timing ours, String beside, Timing other) {
        System.out.printf(
                Locale.ROOT, "| %s | %s | %s | %s | %.3g |%n", work, ours, beside, other, other.nanos() / ours.nanos());
    }
}
