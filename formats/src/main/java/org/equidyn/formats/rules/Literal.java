package org.equidyn.formats.rules;

/**
 * The test that a variable is within a run of levels.
 *
 * @param position the variable's place in the diagram's order
 * @param first the lowest level of the run
 * @param last the highest
 */
record Literal(int position, int first, int last) implements Comparable<Literal> {
    @Override
    public int compareTo(Literal other) {
        if (position != other.position) {
            return Integer.compare(position, other.position);
        }
        return first != other.first ? Integer.compare(other.first, first) : Integer.compare(last, other.last);
    }
}
