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
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.FigureSetup;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Scenario;

/** The list "compare". */
final class CompareFormat {
    private static final Format<List<String>> SCHEME_NAMES =
            ListFormat.of(Formats.text(Schema.ofType("string")), 1, Scheme.PAPER.size() + Limits.OWN_SCHEMES);

    private static final Format<ComparedDesign> DESIGN = new ObjectFormat<>(
                    new ComparedDesign("design", Overlay.NONE, false), CompareFormat::declare)
            .as(CompareFormat::withLaterKeys, CompareFormat::withoutLaterKeys);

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

        Optional<Overlay.ChannelChoice> channel = keys.since(4)
                .onlyIfSet(
                        Scenario.CHANNEL_KEY,
                        ChannelFormat.CHANNEL
                                .as(Overlay.ChannelChoice::new, Overlay.ChannelChoice::table)
                                .optional(),
                        design -> design.overlay().channel());
        Map<Parameter, Value> withWindow = new HashMap<>(parameters);
        withWindow.putAll(receiver.window());
        return new ComparedDesign(
                name, new Overlay(withWindow, own, schemes, preamble, receiver.settings(), code, channel), hidden);
    }

    /** A pinned design has every parameter of version 3. It stays where it is, so it also has a vesicle and the built-in channel unless it names others. */
    private static boolean isPinned(Overlay overlay) {
        return Parameter.ALL.stream()
                .allMatch(parameter ->
                        parameter.formatVersion() > 3 || overlay.parameters().containsKey(parameter));
    }

    private static ComparedDesign withLaterKeys(ComparedDesign design) {
        if (!isPinned(design.overlay())) {
            return design;
        }
        Map<Parameter, Value> parameters = new HashMap<>(design.overlay().parameters());
        parameters.putIfAbsent(Parameter.TRANSMITTER, Keyword.VESICLE);
        return with(
                design, parameters, design.overlay().channel().or(() -> Optional.of(Overlay.ChannelChoice.BUILT_IN)));
    }

    /** So that a pinned design alone does not keep release 1.2.0 from opening the file. */
    private static ComparedDesign withoutLaterKeys(ComparedDesign design) {
        if (!isPinned(design.overlay())) {
            return design;
        }
        Map<Parameter, Value> parameters = new HashMap<>(design.overlay().parameters());
        parameters.remove(Parameter.TRANSMITTER, Keyword.VESICLE);
        return with(
                design,
                parameters,
                design.overlay().channel().filter(choice -> choice.table().isPresent()));
    }

    private static ComparedDesign with(
            ComparedDesign design, Map<Parameter, Value> parameters, Optional<Overlay.ChannelChoice> channel) {
        Overlay old = design.overlay();
        Overlay changed = new Overlay(
                parameters, old.ownSchemes(), old.schemes(), old.preamble(), old.receiver(), old.code(), channel);
        return new ComparedDesign(design.name(), changed, design.hidden());
    }

    /** The parameters that go under "receiver", which are the window's two if both are set; or else all the others. */
    private static Map<Parameter, Value> part(ComparedDesign design, boolean underReceiver) {
        Map<Parameter, Value> part = new HashMap<>(design.overlay().parameters());
        boolean wholeWindow = part.containsKey(Parameter.WINDOW_START) && part.containsKey(Parameter.WINDOW_END);
        part.keySet().removeIf(parameter -> (wholeWindow && parameter.group() == Group.WINDOW) != underReceiver);
        return part;
    }
}
