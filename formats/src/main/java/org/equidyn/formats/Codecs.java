package org.equidyn.formats;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.Consumer;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.aeon.AeonReader;
import org.equidyn.formats.aeon.AeonWriter;
import org.equidyn.formats.bma.BmaReader;
import org.equidyn.formats.bnet.BnetReader;
import org.equidyn.formats.bnet.BnetWriter;
import org.equidyn.formats.cnet.CnetReader;
import org.equidyn.formats.dot.DotWriter;
import org.equidyn.formats.dsgrn.DsgrnReader;
import org.equidyn.formats.ginml.GinmlReader;
import org.equidyn.formats.ginml.GinmlWriter;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.json.JsonReader;
import org.equidyn.formats.json.JsonWriter;
import org.equidyn.formats.maboss.MabossReader;
import org.equidyn.formats.mnet.MnetReader;
import org.equidyn.formats.parsybone.PmfReader;
import org.equidyn.formats.regnet.RegnetReader;
import org.equidyn.formats.regnet.RegnetWriter;
import org.equidyn.formats.sbml.SbmlReader;
import org.equidyn.formats.sbml.SbmlWriter;
import org.equidyn.formats.sif.EdgeTableReader;
import org.equidyn.formats.sif.GraphmlReader;
import org.equidyn.formats.sif.SifReader;
import org.equidyn.formats.smbionet.SmbionetReader;
import org.equidyn.formats.tremppi.TremppiReader;
import org.equidyn.formats.words.BoolSimReader;
import org.equidyn.formats.words.WordRulesReader;

/** Each format's reader and writer. A switch loads only the classes of the format at hand. */
final class Codecs {
    private Codecs() {}

    static Document read(Format format, Source source) {
        return switch (format) {
            case REGNET -> RegnetReader.read(source);
            case JSON -> JsonReader.read(source);
            case SBML -> SbmlReader.read(source);
            case GINML, ZGINML -> GinmlReader.read(source);
            case BNET -> BnetReader.read(source);
            case AEON -> AeonReader.read(source);
            case MNET -> MnetReader.read(source);
            case SIF -> SifReader.read(source);
            case PMF -> PmfReader.read(source);
            case DSGRN -> DsgrnReader.read(source);
            case RULES -> WordRulesReader.read(source);
            case BOOLSIM -> BoolSimReader.read(source);
            case EDGES -> EdgeTableReader.read(source, null);
            case SMBIONET -> SmbionetReader.read(source);
            case TREMPPI -> TremppiReader.read(source);
            case BMA -> BmaReader.read(source);
            case MABOSS -> MabossReader.read(source);
            case GRAPHML -> GraphmlReader.read(source);
            case CNET -> CnetReader.read(source);
            default -> throw new BadInputException("equidyn does not read " + format + " files");
        };
    }

    static byte[] write(Format format, Document document, Consumer<String> warnings) {
        if (format.isWritable()
                && !Set.of(Format.REGNET, Format.JSON, Format.DOT).contains(format)) {
            Refusals.ifAny(
                    format + " cannot hold unknown thresholds, as regnet and json do",
                    document.network().thresholds().unknown().stream()
                            .map(edge -> edge.source() + " -> " + edge.target())
                            .toList());
        }
        return switch (format) {
            case REGNET -> utf8(RegnetWriter.write(document));
            case JSON -> utf8(JsonWriter.write(document.network(), warnings));
            case SBML -> SbmlWriter.write(document, warnings);
            case GINML -> GinmlWriter.write(document, warnings);
            case ZGINML -> GinmlWriter.writeZipped(document, warnings);
            case BNET -> utf8(BnetWriter.write(document, warnings));
            case AEON -> utf8(AeonWriter.write(document, warnings));
            case DOT -> utf8(DotWriter.write(document.network().thresholds()));
            default -> throw new BadInputException("equidyn does not write " + format + " files");
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
