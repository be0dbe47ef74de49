package io.morphweave.it.libraries;

import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static com.google.common.collect.testing.features.CollectionSize.ANY;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MapMaker;
import com.google.common.collect.Maps;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import com.google.common.collect.testing.google.SetGenerators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs guava-testlib's suites on the Guava of this class's loader. Only JDK types cross that loader's border. */
public final class GuavaSuites {
    private GuavaSuites() {}

    /** Runs the suites of one kind of collection, adds the failures to the list, and gives the number of tests. */
    public static int run(String kind, List<Throwable> failures) {
        List<TestSuite> suites = switch (kind) {
            case "list" -> lists();
            case "set" -> sets();
            case "map" -> maps();
            default -> throw new IllegalArgumentException(kind);
        };
        return run(suites, failures);
    }

    static int run(List<TestSuite> suites, List<Throwable> failures) {
        TestResult result = new TestResult();
        suites.forEach(suite -> suite.run(result));
        for (Enumeration<TestFailure> some : List.of(result.errors(), result.failures())) {
            some.asIterator()
                    .forEachRemaining(failure -> failures.add(
                            new AssertionError(failure.failedTest().toString(), failure.thrownException())));
        }
        return result.runCount();
    }

    private static List<TestSuite> lists() {
        return List.of(
                list("ImmutableList", ImmutableList::copyOf, SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES),
                list(
                        "Lists.reverse",
                        elements -> {
                            List<String> list = Lists.reverse(new ArrayList<>());
                            list.addAll(elements);
                            return list;
                        },
                        ListFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_VALUES),
                list(
                        "ArrayListMultimap.get",
                        elements -> {
                            List<String> list =
                                    ArrayListMultimap.<String, String>create().get("key");
                            list.addAll(elements);
                            return list;
                        },
                        ListFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_VALUES));
    }

    private static List<TestSuite> sets() {
        return List.of(
                set(
                        "ImmutableSet",
                        ImmutableSet::copyOf,
                        KNOWN_ORDER,
                        SERIALIZABLE,
                        CollectionFeature.ALLOWS_NULL_QUERIES),
                set(
                        "LinkedHashMultimap.get",
                        elements -> {
                            Set<String> set =
                                    LinkedHashMultimap.<String, String>create().get("key");
                            set.addAll(elements);
                            return set;
                        },
                        KNOWN_ORDER,
                        SetFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_VALUES),
                NavigableSetTestSuiteBuilder.using(new SetGenerators.ImmutableSortedSetCopyOfGenerator())
                        .named("ImmutableSortedSet")
                        .withFeatures(ANY, KNOWN_ORDER, SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                        .createTestSuite());
    }

    private static List<TestSuite> maps() {
        return List.of(
                map(
                        "ImmutableMap",
                        ImmutableMap::copyOf,
                        KNOWN_ORDER,
                        SERIALIZABLE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES),
                map(
                        "Maps.filterKeys",
                        entries -> filled(Maps.filterKeys(new HashMap<>(), key -> !"hidden".equals(key)), entries),
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_NULL_KEYS,
                        MapFeature.ALLOWS_NULL_VALUES),
                map(
                        "MapMaker",
                        entries -> filled(new MapMaker().weakValues().makeMap(), entries),
                        MapFeature.SUPPORTS_PUT,
                        MapFeature.SUPPORTS_REMOVE,
                        SUPPORTS_ITERATOR_REMOVE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES),
                map(
                        "ImmutableBiMap",
                        ImmutableBiMap::copyOf,
                        KNOWN_ORDER,
                        SERIALIZABLE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES));
    }

    private static Map<String, String> filled(Map<String, String> map, Map<String, String> entries) {
        map.putAll(entries);
        return map;
    }

    static TestSuite list(String name, UnaryOperator<List<String>> copy, Feature<?>... features) {
        return ListTestSuiteBuilder.using(new TestStringListGenerator() {
                    @Override
                    protected List<String> create(String[] elements) {
                        return copy.apply(Arrays.asList(elements));
                    }
                })
                .named(name)
                .withFeatures(features)
                .withFeatures(ANY)
                .createTestSuite();
    }

    private static TestSuite set(String name, Function<List<String>, Set<String>> copy, Feature<?>... features) {
        return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return copy.apply(Arrays.asList(elements));
                    }
                })
                .named(name)
                .withFeatures(features)
                .withFeatures(ANY)
                .createTestSuite();
    }

    static TestSuite map(String name, UnaryOperator<Map<String, String>> copy, Feature<?>... features) {
        return MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        Map<String, String> map = new LinkedHashMap<>();
                        for (Map.Entry<String, String> entry : entries) {
                            map.put(entry.getKey(), entry.getValue());
                        }
                        return copy.apply(map);
                    }
                })
                .named(name)
                .withFeatures(features)
                .withFeatures(ANY)
                .createTestSuite();
    }
}
