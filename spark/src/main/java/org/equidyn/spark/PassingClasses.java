package org.equidyn.spark;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.scan.Scan;

/** The classes that pass a scan in a range. A scan hands them over and Spark asks for them, so they wait in batches. */
final class PassingClasses implements Iterator<DynamicsClass> {
    private static final BigInteger BATCH = BigInteger.valueOf(1 << 16);

    private final Scan scan;
    private final Execution execution;
    private final Deque<DynamicsClass> waiting = new ArrayDeque<>();
    private Range rest;

    PassingClasses(Scan scan, Range range, Execution execution) {
        this.scan = scan;
        this.execution = execution;
        rest = range;
    }

    @Override
    public boolean hasNext() {
        while (waiting.isEmpty() && !rest.isEmpty()) {
            BigInteger cut = rest.from().add(BATCH).min(rest.to());
            scan.run(new Range(rest.from(), cut), execution, waiting::add);
            rest = new Range(cut, rest.to());
        }
        return !waiting.isEmpty();
    }

    @Override
    public DynamicsClass next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return waiting.remove();
    }
}
