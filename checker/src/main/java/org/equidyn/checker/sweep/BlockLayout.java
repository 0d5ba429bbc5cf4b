package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.equidyn.checker.check.Check;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.core.UpdateScheme;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.thresholds.Cell;

/**
 * How consecutive candidates lie in the lanes of a block. The last components are <i>inner</i>: every combination of
 * their classes is in every block, so their rows are made once. The one before is <i>split</i> into chunks of its classes.
 * The <i>outer</i> ones before that have one class in a block, so their rows are constant.
 *
 * <pre>
 *   lane    0 1 2 3 4 5 | 6 7 8 9 10 11 |     inner = 6, chunk = 2
 *   outer   k k k k k k | k k k k k  k  |
 *   split   j j j j j j | J J J J J  J  |     J = j + 1
 *   inner   0 0 0 1 1 1 | 0 0 0 1 1  1  |
 *   inner   0 1 2 0 1 2 | 0 1 2 0 1  2  |
 * </pre>
 *
 * The draws of a sample have no such order, and nor has a space without an open component.
 *
 * @param scan the scan
 * @param components the open components, with the candidates whose product is laid out
 * @param split the place of the split component, or -1 where the lanes have no order
 * @param inner the combinations of the inner components' classes
 * @param chunk the classes of the split component in a block; the last chunk may have fewer
 */
record BlockLayout(ExplicitScan scan, List<ScannedComponent> components, int split, int inner, int chunk) {
    /** Below this, shorter rows lose more to the loops' overhead than they win in the cache. */
    private static final int SHORT_LANES = 1 << 12;

    private static final long CACHE_BYTES = 1 << 20;
    private static final long MEMORY_BYTES = 1 << 25;
    /** The most that one thread keeps of chunks. */
    static final long CHUNK_BYTES = 1 << 26;

    static final double NANOS_PER_CLASS_AND_CONTEXT = 10;
    private static final double NANOS_PER_LOOKUP_AND_CONTEXT = 100;
    private static final int BYTES_PER_ROW = 24;
    private static final int BYTES_PER_CONSTANT_ROW = 8;
    /** The most synchronous successors that one state may have among the lanes. */
    private static final int MAX_BRANCHING = 1 << 8;
    /** Inner class sizes stay below this, so that their sum over a block fits a word. */
    private static final int INNER_SIZE_BITS = 40;

    /** The widest layout that fits, for a candidates on one graph. */
    static BlockLayout of(ExplicitScan scan) {
        Candidates candidates = scan.candidates();
        return widest(
                candidates.plan().settings().maxLanes(),
                limit -> candidates.plan().isSample() || candidates.components().isEmpty()
                        ? new BlockLayout(
                                scan,
                                candidates.components(),
                                -1,
                                1,
                                candidates.size().min(BigInteger.valueOf(limit)).intValue())
                        : ordered(scan, candidates.components(), limit));
    }

    /** The layout of the classes of a cell. Draws fall in different cells, so each is a block of its own. */
    static BlockLayout of(ExplicitScan scan, Cell cell) {
        Candidates candidates = scan.candidates();
        List<ScannedComponent> components = candidates.components(cell);
        return widest(
                candidates.plan().isSample() ? 1 : candidates.plan().settings().maxLanes(),
                limit -> ordered(scan, components, limit));
    }

    private static BlockLayout widest(int maxLanes, IntFunction<BlockLayout> within) {
        int limit = maxLanes;
        while (limit > 1 && !within.apply(limit).fits()) {
            limit /= 2;
        }
        return within.apply(limit);
    }

    private static BlockLayout ordered(ExplicitScan scan, List<ScannedComponent> components, int limit) {
        BigInteger lanes = BigInteger.valueOf(limit);
        int split = components.size() - 1;
        BigInteger inner = BigInteger.ONE;
        BigInteger members = BigInteger.ONE;
        for (; split > 0; split--) {
            TableIndex index = components.get(split).candidates();
            members = members.multiply(index.tables());
            if (inner.multiply(index.size()).compareTo(lanes) > 0 || members.bitLength() > INNER_SIZE_BITS) {
                break;
            }
            inner = inner.multiply(index.size());
        }
        BigInteger classes = components.get(split).candidates().size();
        BigInteger chunks = divideUp(classes, lanes.divide(inner));
        return new BlockLayout(
                scan,
                components,
                split,
                inner.intValue(),
                divideUp(classes, chunks).intValue());
    }

    private static BigInteger divideUp(BigInteger number, BigInteger divisor) {
        return number.add(divisor).subtract(BigInteger.ONE).divide(divisor);
    }

    Candidates candidates() {
        return scan.candidates();
    }

    private boolean fits() {
        if (branching() > MAX_BRANCHING) {
            return false;
        }
        // Within one word, fewer lanes save memory only by having fewer synchronous successors.
        return (words() == 1 && branching() <= 1) || bytes() <= (lanes() > SHORT_LANES ? CACHE_BYTES : MEMORY_BYTES);
    }

    /** The positions in a full block. */
    int lanes() {
        return inner * chunk;
    }

    private int words() {
        return (lanes() + Long.SIZE - 1) / Long.SIZE;
    }

    /** The positions from one combination of the outer components' classes to the next. */
    BigInteger period() {
        return split < 0 ? candidates().size() : splitClasses().multiply(BigInteger.valueOf(inner));
    }

    private BigInteger splitClasses() {
        return components.get(split).candidates().size();
    }

    /** The most synchronous transitions that are stored for a state; none when the update is asynchronous. */
    private int branching() {
        if (candidates().plan().settings().scheme() == UpdateScheme.ASYNCHRONOUS
                || scan.checks().isEmpty()) {
            return 0;
        }
        int branching = 1;
        for (ScannedComponent component : varying()) {
            int steps = Math.min(3, (component.contexts().component().maxLevel() + 1));
            int ways =
                    component.candidates().size().min(BigInteger.valueOf(steps)).intValue();
            branching = Math.min(lanes(), branching * ways);
        }
        return branching;
    }

    private List<ScannedComponent> varying() {
        return components.subList(Math.max(0, split), components.size());
    }

    /** About the most memory that one thread takes. */
    long bytes() {
        long rows = 0;
        for (Check check : scan.checks()) {
            rows = Math.max(rows, check.states().size() * (check.sets() + 1L + branching()));
        }
        return rows * (lanes() == 1 ? BYTES_PER_CONSTANT_ROW : rowBytes())
                + varying().stream().mapToLong(this::moveBytes).sum();
    }

    private long rowBytes() {
        return BYTES_PER_ROW + (long) Long.BYTES * words();
    }

    private long moveBytes(ScannedComponent component) {
        return 2L * scan.slots(component).size() * rowBytes();
    }

    /** Whether so much memory holds every chunk, which pays if there are outer classes to use each again. */
    boolean keepsChunks(long bytes) {
        ScannedComponent component = components.get(split);
        long each = moveBytes(component) + chunk * (component.contexts().size() + 2L * BYTES_PER_ROW);
        return divideUp(splitClasses(), BigInteger.valueOf(chunk)).compareTo(BigInteger.valueOf(bytes / each)) <= 0
                && period().compareTo(candidates().size()) < 0;
    }

    /** Roughly the nanoseconds that a block takes. */
    double blockNanos() {
        double perClass;
        if (split < 0) {
            perClass = NANOS_PER_LOOKUP_AND_CONTEXT
                    * components.stream()
                            .mapToDouble(component -> component.contexts().size())
                            .sum();
        } else {
            int contexts = components.get(split).contexts().size();
            perClass = keepsChunks(CHUNK_BYTES) ? 1 : NANOS_PER_CLASS_AND_CONTEXT * contexts;
        }
        return checkNanos() + chunk * perClass;
    }

    /** The checks' part of that: a pass takes a row along each transition. */
    private double checkNanos() {
        double transitions = Math.max(candidates().plan().network().graph().size(), branching());
        double passes = scan.checks().stream()
                .mapToDouble(check -> check.states().size() * (double) check.passes())
                .sum();
        return 2000 + passes * transitions * (15 + 0.3 * words());
    }
}
