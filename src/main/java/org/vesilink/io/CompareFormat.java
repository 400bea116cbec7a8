package org.vesilink.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.coding.Code;
import org.vesilink.coding.SentBits;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.Keys;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Schema;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.FigureSetup;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overlay;

/** The list "compare". */
final class CompareFormat {
    private static final Format<List<String>> SCHEME_NAMES =
            ListFormat.of(Formats.text(Schema.ofType("string")), 1, Scheme.PAPER.size() + Limits.OWN_SCHEMES);

    private static final Format<ComparedDesign> DESIGN =
            new ObjectFormat<>(new ComparedDesign("design", Overlay.NONE, false), CompareFormat::declare);

    /** A figure set-up checks the number and the names. */
    static final Format<List<ComparedDesign>> DESIGNS = ListFormat.of(DESIGN, 0, Limits.DESIGNS)
            .byName()
            .as(designs -> FigureSetup.NONE.withDesigns(designs).designs(), designs -> designs);

    private CompareFormat() {}

    private static ComparedDesign declare(Keys<ComparedDesign> keys) {
        String name = keys.required("name", Formats.text(ChainFormat.NAME), ComparedDesign::name);
        boolean hidden = keys.onlyIfSet("hidden", Formats.TRUTH, ComparedDesign::hidden);
        Map<Parameter, Value> parameters =
                keys.onlyIfSet("parameters", ParametersFormat.partial(), design -> part(design, false));
        Optional<List<Scheme>> own = keys.onlyIfSet(
                "ownSchemes",
                ChainFormat.OWN_SCHEMES.optional(),
                design -> design.overlay().ownSchemes());
        Optional<List<String>> schemes = keys.onlyIfSet(
                "schemes", SCHEME_NAMES.optional(), design -> design.overlay().schemes());
        Optional<SentBits> preamble = keys.onlyIfSet(
                "preamble",
                ChainFormat.PREAMBLE.optional(),
                design -> design.overlay().preamble());
        ReceiverFormat.Partial receiver = keys.onlyIfSet(
                "receiver",
                ReceiverFormat.partial(),
                design -> new ReceiverFormat.Partial(design.overlay().receiver(), part(design, true)));
        Optional<Code> code = keys.onlyIfSet(
                "code", ChainFormat.CODE.optional(), design -> design.overlay().code());

        Map<Parameter, Value> withWindow = new HashMap<>(parameters);
        withWindow.putAll(receiver.window());
        return new ComparedDesign(
                name, new Overlay(withWindow, own, schemes, preamble, receiver.settings(), code), hidden);
    }

    /** The parameters that go under "receiver", which are the window's two if both are set; or else all the others. */
    private static Map<Parameter, Value> part(ComparedDesign design, boolean underReceiver) {
        Map<Parameter, Value> part = new HashMap<>(design.overlay().parameters());
        boolean wholeWindow = part.containsKey(Parameter.WINDOW_START) && part.containsKey(Parameter.WINDOW_END);
        part.keySet().removeIf(parameter -> (wholeWindow && parameter.group() == Group.WINDOW) != underReceiver);
        return part;
    }
}
