package org.equidyn.formats;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A file format. */
public enum Format {
    /** equidyn's own text format, which holds every network. */
    REGNET(true, true),
    /** equidyn's JSON model, with the parameters as tables. */
    JSON(true, true),
    /** SBML Level 3 with the qual package. */
    SBML(true, true),
    /** GINsim's XML. */
    GINML(true, true),
    /** GINsim's zip archive. */
    ZGINML(true, true),
    /** BoolNet's Boolean rules. */
    BNET(true, true),
    /** AEON's Boolean networks, which may be partly open. */
    AEON(true, true),
    /** bioLQM's multi-valued rules. */
    MNET(true, false),
    /** The simple interaction format: a graph with signs. */
    SIF(true, false),
    /** Parsybone's networks. */
    PMF(true, false),
    /** A Graphviz drawing of the graph. */
    DOT(false, true),
    /** DSGRN's network specifications, whose thresholds are {@link org.equidyn.core.Thresholds#distinct distinct}. */
    DSGRN(true, false),
    /** Boolean rules in words, as Cell Collective, BooleanNet and BoolODE have them. */
    RULES(true, false),
    /** boolSim's activating and inhibiting terms. */
    BOOLSIM(true, false),
    /** A table with an edge a row, as text or in an Excel workbook. */
    EDGES(true, false),
    /** SMBioNet's networks with multiplexes, and their {@link NetworkFile#properties() CTL}. */
    SMBIONET(true, false),
    /** The JSON of TREMPPI's editor. */
    TREMPPI(true, false),
    /** The JSON of the BioModelAnalyzer. */
    BMA(true, false),
    /** MaBoSS's networks. */
    MABOSS(true, false),
    /** GraphML, as Cytoscape, yEd and graph libraries save a graph with signs. */
    GRAPHML(true, false),
    /** The truth tables of BNS and CANA. */
    CNET(true, false);

    private final boolean readable;
    private final boolean writable;

    Format(boolean readable, boolean writable) {
        this.readable = readable;
        this.writable = writable;
    }

    /** The format with a name or extension, in any case; {@code xml}, {@code gv}, {@code topo}, {@code smb} and {@code bnd} count too. */
    public static Optional<Format> named(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.extension().equals(folded)) {
                return Optional.of(format);
            }
        }
        return Optional.ofNullable(
                Map.of("xml", SBML, "gv", DOT, "topo", EDGES, "smb", SMBIONET, "bnd", MABOSS, "booleannet", RULES)
                        .get(folded));
    }

    /** The format that the extension of a file's name stands for. */
    public static Optional<Format> ofFileName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? Optional.empty() : named(fileName.substring(dot + 1));
    }

    /** The usual extension, without the dot. It is also the format's name. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether equidyn reads the format. */
    public boolean isReadable() {
        return readable;
    }

    /** Whether equidyn writes the format. */
    public boolean isWritable() {
        return writable;
    }

    /** The {@link #extension()}. */
    @Override
    public String toString() {
        return extension();
    }
}
