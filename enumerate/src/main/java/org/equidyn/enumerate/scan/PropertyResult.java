package org.equidyn.enumerate.scan;

import java.util.Optional;

/**
 * What one property does in a scan.
 *
 * @param property the property
 * @param constraint whether it was counted without a scan. Its numbers are then those of the whole space, whatever the
 *     range or the sample; the others' count the positions that were scanned.
 * @param remaining the classes that have it and every property applied before it
 * @param alone the classes that have it, whatever the others; nothing if they were not counted
 */
public record PropertyResult(Property property, boolean constraint, Weight remaining, Optional<Weight> alone) {}
