package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The layout of graphs on which ELK would take minutes. A fixed number of steps brings neighbours together, and the boxes are
 * then dealt into rows and columns, where none can overlap.
 */
final class GridLayout {
    private static final int STEPS = 8_000_000;
    private static final double LAST_RATE = 0.1;
    private static final Point GAP = new Point(36, 60);

    private GridLayout() {}

    static Placement of(Sketch sketch) {
        int count = sketch.nodes().size();
        double[] x = new double[count];
        double[] y = new double[count];
        lowerStress(distances(sketch), x, y);

        double widest =
                sketch.nodes().stream().mapToDouble(Sketch.Node::width).max().orElse(0);
        Point cell = new Point(widest, Sketch.NODE_HEIGHT).plus(GAP);
        int columns = (int) Math.ceil(Math.sqrt(count * cell.y() / cell.x()));
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        order.sort(Comparator.comparingDouble(node -> y[node]));
        for (int first = 0; first < count; first += columns) {
            order.subList(first, Math.min(count, first + columns)).sort(Comparator.comparingDouble(node -> x[node]));
        }
        Placement.Box[] boxes = new Placement.Box[count];
        for (int place = 0; place < count; place++) {
            int node = order.get(place);
            int row = place / columns;
            boxes[node] = new Placement.Box(
                    new Point(place % columns * cell.x(), row * cell.y()),
                    new Point(sketch.nodes().get(node).width(), Sketch.NODE_HEIGHT));
        }
        return Placement.framing(List.of(boxes), Arcs.of(sketch.links(), List.of(boxes)));
    }

    /** The lengths of the shortest paths, whatever the links' directions; 0 where there is none. */
    private static int[][] distances(Sketch sketch) {
        int count = sketch.nodes().size();
        List<List<Integer>> neighbours = IntStream.range(0, count)
                .<List<Integer>>mapToObj(node -> new ArrayList<>())
                .toList();
        for (Sketch.Link link : sketch.links()) {
            neighbours.get(link.source()).add(link.target());
            neighbours.get(link.target()).add(link.source());
        }
        int[][] distances = new int[count][count];
        int[] queue = new int[count];
        for (int start = 0; start < count; start++) {
            int[] distance = distances[start];
            queue[0] = start;
            for (int head = 0, tail = 1; head < tail; head++) {
                for (int next : neighbours.get(queue[head])) {
                    if (next != start && distance[next] == 0) {
                        distance[next] = distance[queue[head]] + 1;
                        queue[tail++] = next;
                    }
                }
            }
        }
        return distances;
    }

    /**
     * Stochastic gradient descent, after Zheng, Pawar and Goodman, on
     *
     * <pre>stress = Σ (|p(i) - p(j)| - d(i, j))² / d(i, j)²</pre>
     *
     * Each step moves one random pair towards its distance. Unconnected boxes belong further apart than all others.
     */
    private static void lowerStress(int[][] distances, double[] x, double[] y) {
        Random random = new Random(1);
        Arrays.setAll(x, node -> random.nextDouble());
        Arrays.setAll(y, node -> random.nextDouble());
        double far =
                1 + Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElse(0);
        double rate = far * far;
        double decay = StrictMath.pow(LAST_RATE / rate, 1.0 / STEPS);
        for (int step = 0; step < STEPS; step++) {
            int i = random.nextInt(x.length);
            int j = random.nextInt(x.length);
            double dx = x[i] - x[j];
            double dy = y[i] - y[j];
            double length = Math.sqrt(dx * dx + dy * dy);
            if (length > 0) {
                double wanted = distances[i][j] == 0 ? far : distances[i][j];
                double pull = Math.min(1, rate / (wanted * wanted)) * (length - wanted) / (2 * length);
                x[i] -= pull * dx;
                y[i] -= pull * dy;
                x[j] += pull * dx;
                y[j] += pull * dy;
            }
            rate *= decay;
        }
    }
}
