package org.vesilink.ui.chain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.vesilink.coding.Bch;
import org.vesilink.coding.BlockCode;
import org.vesilink.coding.Code;
import org.vesilink.coding.Codebook;
import org.vesilink.coding.Codes;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Unit;
import org.vesilink.question.TabQuestion;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.InputException;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Session;
import org.vesilink.ui.session.Watch;
import org.vesilink.ui.session.Workbench;

/** The link's stages beyond the paper's, over two charts that follow them. */
public final class ChainViewModel {
    /** What an own codebook starts as: it sends few 1s, and never two in a row. */
    private static final String FIRST_BOOK = "00=0000; 01=1000; 10=0100; 11=0010";

    public final FigureViewModel figure = new FigureViewModel(Topic.BER);
    public final SchemeEditorViewModel editor;

    final ObjectProperty<ReceiverKind> receiver;

    /** The code's name. */
    final ObjectProperty<String> code;

    final FieldViewModel words;
    final Map<TextSetting, FieldViewModel> fields = new EnumMap<>(TextSetting.class);

    /** The own codebook comes back as it was left, after another code has been tried. */
    private Code lastCodebook = codebook(FIRST_BOOK);

    public ChainViewModel(Workbench bench) {

        Session session = bench.session();
        editor = new SchemeEditorViewModel(bench);

        receiver = session.bind(
                SimpleObjectProperty<ReceiverKind>::new,
                scenario -> scenario.chain().receiver().kind(),
                (scenario, kind) -> TextSetting.RECEIVER.set(scenario, kind.key()));
        Watch.now(() -> rememberCodebook(session.scenario().chain()), session.scenarioProperty());
        code = session.bind(
                SimpleObjectProperty<String>::new,
                TextSetting.CODE::get,
                (scenario, name) -> name.equals(Codebook.OWN)
                        ? scenario.withChain(scenario.chain().withCode(lastCodebook))
                        : TextSetting.CODE.set(scenario, name));
        words = FieldViewModel.of(
                session,
                scenario -> scenario.chain().code() instanceof Codebook book
                        ? book.words().entrySet().stream().map(Object::toString).collect(Collectors.joining("; "))
                        : "",
                ChainViewModel::withWords);
        Stream.of(
                        TextSetting.PREAMBLE,
                        TextSetting.COUNT_THRESHOLD,
                        TextSetting.SAMPLES,
                        TextSetting.BACK,
                        TextSetting.AHEAD,
                        TextSetting.ITERATIONS)
                .forEach(setting -> fields.put(setting, FieldViewModel.of(session, setting::get, setting::set)));
        // A scheme shows best in the protons, and a receiver or a code in what arrives.
        ObjectProperty<Page> page = bench.display().page;
        figure.follow(
                bench,
                page.map(Page.CHAIN::contains),
                () -> page.get() == Page.SCHEMES ? TabQuestion.CHAIN_PROTONS : TabQuestion.CHAIN_ARRIVAL,
                page);
    }

    private void rememberCodebook(Chain chain) {
        if (chain.hasOwnCodebook()) {
            lastCodebook = chain.code();
        }
    }

    private static Scenario withWords(Scenario scenario, String line) {
        return scenario.withChain(scenario.chain().withCode(codebook(line)));
    }

    private static Code codebook(String line) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String pair : line.strip().split("\\s*[;,]\\s*", 0)) {
            String[] sides = pair.split("[=:→]", -1);
            if (sides.length != 2) {
                throw InputException.notAllowed(
                        "Words", InputException.quote(pair), "DATA=WORD, as in 01=1000, with semicolons between them");
            }
            pairs.add(Map.entry(sides[0], sides[1]));
        }
        return Codebook.own("Words", pairs);
    }

    /** The codes to choose from, by name, each with what it does. */
    static Map<String, String> codes() {
        Map<String, String> codes = new LinkedHashMap<>();
        codes.put(Codes.NONE.key(), "No code");
        codes.put(Codes.MANCHESTER.key(), "Manchester: a change in every bit");
        codes.put(Codes.FOUR_B_FIVE_B.key(), "4B5B: at most three 0s in a row");
        codes.put(Codebook.OWN, "Own codebook");
        ConvolutionalCode.ALL.forEach(each -> codes.put(each.key(), each.label() + ": soft decisions"));
        Bch.LENGTHS.forEach(length -> Bch.sizes(length)
                .forEach((data, corrects) -> codes.put(
                        "bch-" + length + "-" + data,
                        "BCH " + length + "-" + data + ": corrects " + corrects
                                + (corrects == 1 ? " error" : " errors"))));
        return codes;
    }

    /** What the scenario's code does to the rate. */
    static String cost(Scenario scenario) {
        Chain chain = scenario.chain();
        if (!chain.isCoded()) {
            return "Each data bit is sent as it is.";
        }
        String result = ", so the rate is " + Unit.BIT_PER_SECOND.show(scenario.rate(), 3)
                + ". The BER is sampled, after decoding.";
        if (chain.code() instanceof BlockCode code) {
            return code.dataLength() + " data bits are sent as " + code.sentLength() + result;
        }
        int length = scenario.ber().sequences().longest();
        return "A sequence of " + length + " data bits and its tail are sent as "
                + chain.code().sentFor(length) + result
                + (chain.isIterative()
                        ? ""
                        : " Your receiver hands over hard decisions; the sequence receiver's soft ones gain much more.");
    }

    FieldViewModel field(TextSetting setting) {
        return Objects.requireNonNull(fields.get(setting));
    }
}
