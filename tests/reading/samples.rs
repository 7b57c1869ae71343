//! One graph, `A B 1.5; B C 2; D`, in each graph format and each way that tools write it.

pub const GRAPH: &str = "A B 1.5; B C 2; D";
pub const NUMBERED: &str = "1 2 1.5; 2 3 2; 4";

pub const GRAPHML: &[&str] = &[
    r#"<?xml version="1.0"?><!-- a note --><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
       <key id="d0" for="edge" attr.name="Weight"><default>2</default></key><graph>
       <edge source="B" target="C"/><node id="A"/><node id="B"/><node id="C"/><node id="D"/>
       <edge source="A" target="B"><data key="d0"> 1.5 </data></edge></graph></graphml>"#,
    r#"<g:graphml><g:key id="v" for="node" attr.name="name"/>
       <g:key id="k" attr.name="label"/><g:graph>
       <g:node id="n0"><g:data key="k">cat</g:data><g:data key="v">&#65;</g:data></g:node>
       <g:node id="n1"><g:data key="k">cat</g:data><g:data key="v"><![CDATA[B]]></g:data></g:node>
       <g:node id="n2"><g:data key="v">
         C
       </g:data></g:node><g:node id="D"/>
       <g:edge source="n0" target="n1"><g:data key="distance">1.5</g:data></g:edge>
       <g:edge source="n1" target="n2"><g:data key="distance">2</g:data></g:edge></g:graph>
       </g:graphml>"#,
    r#"<graphml><key id="g" yfiles.type="nodegraphics"/><graph><node id="0">
       <data key="g"><y:ShapeNode>
       <y:NodeLabel>A<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>
       <graph><node id="B"/><node id="C"/></graph></node><node id="D"/>
       <edge source="0" target="B"><data key="g"><y:EdgeLabel>1.5</y:EdgeLabel></data></edge>
       <edge source="B" target="C"><data key="g"><y:EdgeLabel>2</y:EdgeLabel></data></edge>
       </graph></graphml>"#,
];

pub const GEXF: &[&str] = &[
    r#"<gexf><graph><nodes><node id="0" label="A"/><node id="1" label="B"/><node id="2" label="C"/>
       <node id="3" label="D"/></nodes><edges><edge id="7" source="0" target="1" weight="1.5"/>
       <edge id="8" source='1' target='2' weight='2.0'/></edges></graph></gexf>"#,
    r#"<gexf><graph><attributes class="edge"><attribute id="0" title="distance"><default>2</default>
       </attribute></attributes><attributes class="node"><attribute id="0" title="age"/>
       </attributes>
       <nodes><node id="A"><nodes><node id="B"/></nodes></node><node id="C"/><node id="D"/></nodes>
       <edges><edge source="A" target="B"><attvalues><attvalue for="0" value="1.5"/>
       </attvalues></edge>
       <edge source="B" target="C"/></edges></graph></gexf>"#,
];

pub const GML: &[&str] = &[
    r#"Creator "a [tool]" # a note
       graph [ directed 0 node [ id 7 label "A" graphics [ x 1 w 30 ] ] node [ id 8 label "&#66;" ]
       node [ id 9 label "C" ] node [ id 0 label "D" ]
       edge [ source 7 target 8 value 1.5 graphics [ weight 9 ] ]
       edge [ source 8 target 9 value 2 ] ]"#,
    r#"graph[edge[source "B" target "A" weight 15E-1 value 7]edge[source "B" target "C" weight 2]
       node[id "A"]node[id "B"]node[id "C"]node[id "D"]]"#,
];

pub const DOT: &[&str] = &[
    "graph { A -- B [weight=1.5]; B -- C [color=red, weight=\"2\"]; D }",
    "/* a */ STRICT DiGraph \"x y\" \
     {\n# 1\nrankdir=LR; node [shape=box]\nA:p:n->B[weight=15e-1] // b\n\
     subgraph s { edge [weight=2] B -> {C} } \"\" + \"D\" }",
    "graph { 1 [label=A]; 2 [label=<<b>B</b>>]; C [label=\"\\N\"]; 1--2 [label=1.5]; \
     2--C [label=2] D }",
    "graph { edge [weight=2]; { edge [weight=1.5] A -- B } B -- C -- B; C, D [color=red] }",
    "graph {\n\tgraph [bb=\"0,0,5,9\"];\n\tA -- B [pos=\"2,7 2,5\", distance=1.5]; \
     B -- C [distance=2]; D }",
    "strict graph { A -- B [weight=9]; B -- C [weight=2]; B -- A [weight=1.5]; \
     C -- B [color=red]; D }",
];

pub const JSON: &[&str] = &[
    r#"{"nodes": [{"id": "A", "age": NaN}, {"id": "B"}, {"id": "C"}, {"id": "D"}], "links":
       [{"source": "A", "target": "B", "weight": 1.5}, {"source": "B", "target": "C",
       "weight": 2}]}"#,
    r#"{"links": [{"source": 0, "target": 1, "value": 1.5}, {"source": 1, "target": 2,
       "value": "2"}],
       "nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}, {"name": "D"}]}"#,
    r#"{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}], "links": [{"source": 0,
       "target": 1, "weight": 1.5}, {"source": 1, "target": 2, "weight": 2}]}"#,
    r#"{"nodes": ["A", "B", "C", "D"], "links": [{"source": {"id": "A"}, "target": {"id": "B"},
       "value": 1.5, "index": 0}, {"source": "B", "target": "C", "value": 2}]}"#,
    r#"{"nodes": [{"id": 1, "label": "A"}, {"id": 2, "label": "B"}, {"id": 3, "label": "C"},
       {"id": 4,
       "label": "D"}], "edges": [{"from": 1, "to": 2, "label": "1.5"}, {"from": 2.0, "to": 3,
       "label": "2"}]}"#,
    r#"{"nodes": [{"key": "1", "attributes": {"label": "A", "id": 2}}, {"key": "B"}, {"key": "C"},
       {"key": "D"}], "edges": [{"source": "1", "target": "B", "attributes": {"weight": 1.5}},
       {"source": "B", "target": "C", "attributes": {"weight": 2}}]}"#,
    r#"{"data": {}, "elements": {"nodes": [{"data": {"id": "5", "name": "A"}},
       {"data": {"id": "B"}},
       {"data": {"id": "C"}}, {"data": {"id": "D"}}], "edges": [{"data": {"source": 5,
       "target": "B",
       "weight": 1.5}}, {"data": {"source": "B", "target": "C", "weight": 2}}]}}"#,
    r#"[{"data": {"id": "A", "weight": 9}}, {"data": {"source": "A", "target": "B", "weight": 1.5}},
       {"data": {"id": "B"}}, {"data": {"id": "C"}}, {"data": {"id": "D"}},
       {"data": {"source": "B", "target": "C", "weight": 2}}]"#,
    r#"{"graph": {"nodes": {"A": {}, "B": {}, "c": {"label": "C"}, "D": {}},
       "edges": [["A", "B", 1.5], ["B", "c", {"weight": 2}]]}}"#,
    r#"{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}],
       "adjacency": [[{"id": "B", "weight": 1.5}], [{"id": "C", "weight": 2}], [], []]}"#,
    r#"{"A": {"B": 1.5}, "B": {"A": 1.5, "C": {"weight": 2}}, "C": [["B", 2]], "D": []}"#,
    r#"{"n": 4, "labels": ["A", "B", "C", "D"], "edges": [[0, 1, 1.5], [1, 2, 2.0]]}"#,
];

pub const PAJEK: &[&str] = &[
    "% a\n*Network x\n*Vertices 4\n1 \"A\" 0.1 0.2 box\n2 B\n4 D ic Red\n3 C\n*Arcs\n1 2 1.5 c \
     Blue\n*Edges :2 \"x\"\nB C 2\n",
    "*vertices 4\n0 A\n1 B\n2 C\n3 D\n*matrix\n0 1.5 0 0\n1.5 0 2 0\n0 2 0 0\n0 0 0 0\n*Partition \
     x\n*Vertices 4\n1\n",
    "Four towns\n*Vertices 4\n1 A\n2 B\n3 C\n4 D\n*Edges\n1 2 1.5\n2 3 2\n",
    "*Vector v\n*Vertices 1\n5\n*Network n\n*Vertices 4\n1 A\n2 B\n3 C\n4 D\n*Edges\n1 2 \
     1.5\n2 3 2\n",
];

pub const PHYLIP: &[&str] = &[
    "  4\nA 0 1.5 0 0\nB 1.5 0\n  2 0\n\nC 0 2 0 0\nD 0 0 0 0\n",
    "4\nA\nB 1.5\nC 0 2\nD 0 0 0\n4\nA\n",
    "4\nA\t0\nB\t1.5\t0\nC\t0\t2\t0\nD\t0\t0\t0\t0\n",
    "4\nA 1.5 0 0\nB 2 0\nC 0\nD\n",
    "\t4\nA\nB\t1.5\nC\t0\t2\nD\t0\t0\t0\nMax p-value: 1e-9\n",
];

pub const UCINET: &[&str] = &[
    "DL N=4\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\n\"A\"\nB\nC\nD\nCOLUMN \
     LABELS:\nA\nB\nC\nD\n\
     LEVEL LABELS:\nkm\nDATA:\n0 1.5 0 0\n1.5 0 2 0\n0 2 0 0\n0 0 0 0\n",
    "dl n = 4, format = lowerhalf, diagonal = absent\nlabels:\nA,B,C,D\ndata:\n1.5\n0 2\n0 0 0\n",
    "dl n=4 format=upperhalf labels embedded\ndata:\nA B C D\nA 0 1.5 0 0\nB 0 2 0\nC 0 0\nD 0\n",
    "dl n=4 format=edgelist1\nlabels: A B C D\ndata:\n1 2 1.5\n2 3 2\n",
    "dl n=4 format=edgelist1\nlabels embedded:\ndata:\nA B 1.5\nB C 2\nD\n",
];

pub const NEXUS: &[&str] = &[
    "#nexus\n[a; note]\nBEGIN Taxa; DIMENSIONS ntax=4; TAXLABELS [1] 'A' B C D; END;\nBEGIN \
     Distances;\n\
     FORMAT labels=no diagonal triangle=both;\nMATRIX\n0 1.5 0 0\n1.5 0 2 0\n0 2 0 0\n0 0 0 \
     0\n;\nEND;\n",
    "#NEXUS\nbegin distances; dimensions newtaxa ntax = 4; matrix\n'A' 0\nB 1.5 0\nC 0 2 0\nD 0 \
     0\n 0 0;\nend;",
    "#NEXUS\nbegin distances; dimensions ntax=4; format labels no diagonal;\nmatrix A B 1.5 C 0 2 \
     D 0 0 0; end;",
    "#NEXUS\nbegin distances; dimensions ntax=4; format triangle=upper nodiagonal;\nmatrix A 1.5 \
     0 0 B 2 0 C 0 D; end;",
];

/// Three points 5 apart on a line, beside a class that is no feature.
pub const DECLARED: &[&str] = &[
    "% a\n@RELATION r\n@attribute name string\n@attribute 'x pos' REAL\n@attribute y numeric\n\
     @attribute class {1, 9}\n\n@DATA\n'A',0,0,1\n% b\nB, 3, 4, 9\nC,6,8,?\n",
    "@relation r\n@attribute x real\n@attribute y real\n@attribute n \
     {A,B,C}\n@data\n{2 A}\n{0 3, 1 4, 2 B}\n6,8,C\n",
    "name\tx\ty\tkind\nstring\tc\tcontinuous\t1 \
     9\nmeta\t\t\tclass\nA\t0\t0\t1\nB\t3\t4\t9\nC\t6\t8\t1\n",
    "x\ty\tage\tname\nc\tc\tc\ts\n\t\ti\tm\n0\t0\t7\tA\n3\t4\t9\tB\n6\t8\t1\tC\n",
    "{\"name\": \"A\", \"x\": 0, \"y\": 0}\n{\"name\": \"B\", \"x\": 3, \"y\": 4}\n\
     {\"name\": \"C\", \"x\": 6, \"y\": 8}\n",
    "Points\n\"x\";\"y\";\"name\"\n\"c\";\"c\";\"s\"\n;;\n0;0;A\n3;4;B\n6;8;C\n",
    "cD#kind\tC#x\ty\tmS#name\n1\t0\t0\tA\n9\t3\t4\tB\n1\t6\t8\tC\n",
    "      x  y\nname      \nA     0  0\nB     3  4\nC     6  8\n",
    "   x  \\\nA  0   \nB  3   \nC  6   \n\n   y  \nA  0  \nB  4  \nC  8  \n",
];

pub const DIMACS: &[&str] = &[
    "c a\np edge 4 2\nn 1 5\ne 1 2 1.5\nc b\ne 2 3 2\n",
    "p sp 4 3\na 1 2 1.5\na 2 1 1.5\na 3 2 2\n",
];

pub const MATRIX_MARKET: &[&str] = &[
    "%%MatrixMarket matrix coordinate real symmetric\n% a\n4 4 3\n2 1 1.5\n3 2 2\n4 4 -1\n",
    "%%MatrixMarket matrix coordinate real general\n4 4 4\n2 1 1\n3 2 2\n2 1 0.5\n1 2 1.5\n",
    "%MatrixMarket MATRIX array real symmetric\n4 4\n0\n1.5\n0\n0\n0\n2\n0\n0\n0\n0\n",
    "%%MatrixMarket matrix array real general\n4 4\n0 1.5 0 0\n1.5 0 2 0\n0 2 0 0\n0 0 0 0\n",
];

/// Tables of other graphs, for the tests that save or damage a file in many ways.
pub const TABLES: &[&str] = &[
    "Roads\n\nid;Source;Target;Weight\n1;\"A \"\"x\"\"\";B;1,5\n2;B;Köln;2\n3;D;;\n",
    "# FromNodeId\tToNodeId\n0\t1\n1\t2\n2\t0\n",
    "A B {'weight': 2}\n\"B c\" -- D 1e3 # far\nE\n",
    "4 2\n1 2 1\n2 3 1\n",
    ",A,B,C,D\nA,0,1,2,4\nB,1,0,3,5\nC,2,3,0,6\nD,4,5,6,0\n",
    "         New York Rio\nRio             1\nSan José        2   3\n",
    "1,0.5,0.2\n,1,0.3\n,,1\n",
    "array([[0., 1.], [1., 0.]])",
    "A->B: 3\nB -- C 2\n",
    "A pp B C\nB pd C\nD\n",
    "1.5,2,3,4,5,6\n",
    "3\taxis=1\trow_labels\nA\t0\nB\t1\t0\nC\t2\t3\t0\n",
    "gene,0,6,12\nactA,1.5,0.5,2.5\nbipB,3.5,1.5,2.5\ncytC,1.5,4.5,0.5\ndnaD,1,1,1\n",
    "A: B, C\nB: A\n",
    "D = [0 1; 1 0]",
    "C,B,A,,Note\n2,1,0,A,x\n3,0,1,B,\n0,3,2,C,y\n",
    "\"\",name,x,y,kind\n1,A,0,NA,cat\n2,B,3,4,cat\n3,C,6,8,dog\n4,Total,9,12,\n",
];

pub const ALL: &[&[&str]] = &[
    GRAPHML,
    GEXF,
    GML,
    DOT,
    JSON,
    PAJEK,
    PHYLIP,
    DIMACS,
    MATRIX_MARKET,
    UCINET,
    NEXUS,
    DECLARED,
    TABLES,
];
