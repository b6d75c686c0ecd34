package org.schumannlab.figure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.plan.FigureTab;
import org.schumannlab.result.Computation;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Display;
import org.schumannlab.study.Result;
import org.schumannlab.study.Study;
import org.schumannlab.study.fit.FitInputs;
import org.schumannlab.study.fit.ModelledChannels;
import org.schumannlab.study.methods.RunComparison;
import org.schumannlab.study.spectra.LiveSpectra;

/** Holds every declared result to its inputs: whatever part of a study changes, nothing stale comes from the memory. */
@Tag("slow")
class ResultContractTest {
    /** Finds the declarations themselves, so that a result with no figure is tried too. */
    static Stream<Arguments> results() {
        return new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.schumannlab.study", "org.schumannlab.figure")
                        .stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getRawType().isEquivalentTo(Result.class))
                        .map(JavaField::reflect)
                        .filter(field -> Modifier.isStatic(field.getModifiers()))
                        .map(field -> Arguments.of(
                                field.getDeclaringClass().getSimpleName() + "." + field.getName(), read(field, null)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("results")
    void theInputsAreAValueWithNoStudyInIt(String name, Result<?> result) {
        List<Study> studies = Stream.of(Example.values())
                .map(Example::study)
                .filter(result::appliesTo)
                .toList();
        assertThat(studies).as("the examples that have " + name).isNotEmpty();
        for (Study study : studies) {
            Computation<?> inputs = result.inputs(study);
            assertThat(inputs.getClass().isRecord()).isTrue();
            assertThat(inputs).isEqualTo(result.inputs(study)).hasSameHashCodeAs(result.inputs(study));
            assertThat(recordsIn(inputs)).noneMatch(Study.class::isInstance);
            assertThat(result.get(study, new Analyses(), Progress.NONE)).isNotNull();
        }
    }

    static Stream<Arguments> examplesAndParts() {
        return Stream.of(Example.values())
                .flatMap(
                        example -> StudyChanges.of(example).keySet().stream().map(part -> Arguments.of(example, part)));
    }

    private static final Map<Example, Analyses> USED = new EnumMap<>(Example.class);

    /**
     * A result whose own inputs are the same comes from the memory, and any other may take its parts from there. Each must give the
     * figure that an empty memory gives.
     */
    @ParameterizedTest
    @MethodSource("examplesAndParts")
    void noChangeLeavesAStaleFigure(Example example, String part) {
        Analyses used = USED.computeIfAbsent(example, any -> new Analyses());
        Study before = example.study();
        Study after = StudyChanges.of(example).get(part).apply(before);
        assertThat(after).isNotEqualTo(before);
        List<FigureId> ids = Stream.of(FigureId.values())
                .filter(id -> id.appliesTo(before)
                        && id.appliesTo(after)
                        && Example.having(id).contains(example))
                .filter(id -> isTried(example, part, id))
                .toList();
        assertThat(ids).isNotEmpty();
        Analyses empty = new Analyses();
        for (FigureId id : ids) {
            id.compute(before, used, Progress.NONE);
            assertThat(values(id.compute(after, used, Progress.NONE))
                            .equals(values(id.compute(after, empty, Progress.NONE))))
                    .as("%s from the memory", id)
                    .isTrue();
        }
    }

    /** A fit acts only on the figures that show one. Other parts than its own act on a side alone as they do in the uniform example. */
    private static boolean isTried(Example example, String part, FigureId id) {
        return switch (example) {
            case FITTED ->
                Set.of(FigureTab.PROFILE, FigureTab.SPECTRA, FigureTab.FIT).contains(id.tab());
            case DAY_NIGHT ->
                StudyChanges.OF_TWO_SIDES.containsKey(part)
                        || !id.plan().result().takesSide(example.study());
            case UNIFORM, MAGNETISED, RECORDED -> true;
        };
    }

    @AfterAll
    static void freeTheMemories() {
        USED.clear();
    }

    @Test
    void everyPartOfAStudyIsChanged() {
        Set<String> changed = new HashSet<>();
        Stream.of(Example.values())
                .forEach(example -> changed.addAll(StudyChanges.of(example).keySet()));
        // The choices on the charts are applied after a figure is drawn, and every fit sets its joint state and its
        // basis.
        assertThat(parts(Study.class, "", changed)
                        .filter(path -> !path.matches("charts|observation\\.fit\\.(joint|basis).*")))
                .as("a new part of the study needs an entry in StudyChanges")
                .isSubsetOf(changed);
    }

    @Test
    void theRunsAndTheFitDependOnNoDisplaySetting() {
        Study study = Example.UNIFORM.study();
        List<String> display = parts(Display.class, "display.", Set.of()).toList();
        assertThat(display).contains("display.units");
        for (String part : display) {
            Study after = StudyChanges.GENERAL.get(part).apply(study);
            assertThat(FitInputs.of(after)).as(part).isEqualTo(FitInputs.of(study));
            for (Result<?> result : List.of(LiveSpectra.RESULT, RunComparison.RESULT, ModelledChannels.RESULT)) {
                assertThat(result.inputs(after))
                        .as("%s after a change of %s", result.name(), part)
                        .isEqualTo(result.inputs(study));
            }
        }
    }

    /** The paths to the components of a record, and to those of the study's own records within it that are not changed whole. */
    private static Stream<String> parts(Class<?> type, String prefix, Set<String> changedWhole) {
        return Stream.of(type.getRecordComponents()).flatMap(part -> {
            String path = prefix + part.getName();
            boolean own =
                    part.getType().isRecord() && part.getType().getPackageName().startsWith("org.schumannlab.study");
            return own && !changedWhole.contains(path)
                    ? parts(part.getType(), path + ".", changedWhole)
                    : Stream.of(path);
        });
    }

    private static Stream<Object> recordsIn(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().flatMap(ResultContractTest::recordsIn);
        }
        return value instanceof Record
                ? Stream.concat(Stream.of(value), fields(value).flatMap(ResultContractTest::recordsIn))
                : Stream.empty();
    }

    /** Lists every number and word in a figure, since curves and colour maps have no {@code equals}. */
    private static List<Object> values(Object value) {
        if (value instanceof double[] numbers) {
            return List.of(DoubleBuffer.wrap(numbers));
        } else if (value instanceof Object[] items) {
            return values(Arrays.asList(items));
        } else if (value instanceof List<?> items) {
            return items.stream().<Object>map(ResultContractTest::values).toList();
        }
        return value != null
                        && !(value instanceof Enum)
                        && value.getClass().getName().startsWith("org.schumannlab")
                ? fields(value).<Object>map(ResultContractTest::values).toList()
                : Collections.singletonList(value);
    }

    private static Stream<Object> fields(Object value) {
        return Stream.of(value.getClass().getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(field -> read(field, value));
    }

    private static Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }
}
