//! Tables as R, pandas, NumPy, spreadsheets and people write them.

use crate::reading::{all_read_as, shown, with};
use peelcut::Format;

#[test]
fn edge_lists_under_any_header_and_separator() {
    all_read_as(
        Format::EdgeList,
        "A B 1.5; B C 2",
        &[
            "A B 1.5\nB C 2",
            "A,B,1.5\r\nB,C,2\r\n",
            "A;B;1,5\rB;C;2\r",
            "A B 1,5\nB C 2\n",
            "A\tB\t1.5\n\n  \nB\tC\t2\n",
            "A\t\tB 1.5\nB C\t2\n",
            "A -- B 1.5\nB -> C 2\n",
            "A->B 1.5\nB->C 2\n",
            "A-B 1.5\nB-C 2\n",
            "A - B: 1.5\nB - C: 2\n",
            "A B = 1.5\nB C = 2\n",
            "A\u{a0}B\u{a0}1.5\nB\u{a0}C\u{a0}2\n",
            "A,B,１．５\nB,C,２\n",
            "A，B，1.5\nB，C，2\n",
            "(A, B, 1.5)\n(B, C, 2)\n",
            "A to B 1.5\nB to C 2\n",
            "source,target,weight\n,,-\nA,B,1.5\nB,C,2\n",
            "A, \"B\" , \"1,5\"\n'B', C, 2\n",
            "A B 1.5 # far\n% note\n// note\nB C 2\n",
            "A B {'colour': 'red', 'weight': 1.5}\nB C {'weight': np.float64(2.0)}\n",
            "A,B,{'weight': 1.5, 'x': 1}\nB,C,{'weight': 2, 'x': 1}\n",
            "WEIGHT,Type,Target,Source\n1.5,x,B,A\n2,y,C,B\n",
            "id,from_id,to_id,year,Distance (km)\n1,A,B,2020,1.5\n2,B,C,2021,2\n",
            ",source,target,weight\n0,A,B,1.5\n1,B,C,2\n",
            ",0,1,2\n0,A,B,1.5\n1,B,C,2\n",
            ",,0\nA,B,1.5\nB,C,2\n",
            "level_0,level_1,0\nA,B,1.5\nB,C,2\n",
            "from,to,0\nA,B,1.5\nB,C,2\n",
            ",level_0,level_1,0\n0,A,B,1.5\n1,B,C,2\n",
            "   from to weight\n1:    A  B    1.5\n2:    B  C    2.0\n",
            "   from to  weight\n4     A  B     1.5\n9     B  C     2.0\n",
            r#"{"columns": ["from", "to", "w"], "data": [["A", "B", 1.5], ["B", "C", 2]]}"#,
            r#"[{"city1": "A", "city2": "B", "km": 1.5}, {"city1": "B", "city2": "C", "km": 2}]"#,
            "0,1,2\nA,B,1.5\nB,C,2\n",
            "\"\",\"Var1\",\"Var2\",\"Freq\"\n\"1\",\"A\",\"B\",1.5\n\"2\",\"B\",\"C\",2\n",
            "\"from\" \"to\" \"weight\"\n\"1\" \"A\" \"B\" 1.5\n\"2\" \"B\" \"C\" 2\n",
            "from to\nA B 1.5\nB C 2\n",
            "city1,city2,km\nA,B,1.5\nB,C,2\n",
            "Stadt;Nachbar;Entfernung\nA;B;1,5\nB;C;2\n",
            "Roads, 2020\n\nsource,target,weight\nA,B,1.5\nB,C,2\n",
            "Roads from here to there\nsource target weight\nA B 1.5\nB C 2\n",
            "Distances between my towns\nA B 1.5\nB C 2\n",
            "My roads,,\n,,\nA,B,1.5\nB,C,2\n",
            "source,target,weight\n,,(km)\nA,B,1.5\nB,C,2\nTotal,,3.5\n",
            "A\tB\t1.5\t0.01\t4/9\nB\tC\t2\t0.02\t3/9\nTotal\t\t3.5\t\t\n",
            "sep=;\nA;B;1,5\nB;C;2\n",
            "#weight,source,target\n1.5,A,B\n2,B,C\n",
            "| from | to | w |\n|---|:---:|---|\n| A | B | 1.5 |\n| B | C | 2 |\n",
            "```csv\nA,B,1.5\nB,C,2\n```\n",
            "[('A', 'B', 1.5), ('B', 'C', {'weight': 2})]",
            "[[\"A\", \"B\", 1.5], [\"B\", \"C\", 2]]",
            "A B 1.5\nB A 1.5000000001\nB B 7\nB C 2\n",
            "gene1,gene2,p_value,km\nA,B,0.01,1.5\nB,C,0.02,2\n",
            "FID1 IID1 FID2 IID2 P dist\nf A g B 0.1 1.5\ng B h C 0.2 2\n",
            "Ref_file,Query_file,ANI,n_ref,n_query\nA,B,1.5,8,9\nB,C,2,6,7\n",
            "from,to,p-distance\nA,B,1.5\nB,C,2\n",
            "chr1,chr2,gene1,gene2,km\nX,X,A,B,1.5\nX,X,B,C,2\n",
            "A B 1.5 1700000000\nB C 2 1700000001\n",
            "> edges\n  from to  km\n1    A  B 1.5\n2    B  C 2.0\n",
        ],
    );
}

#[test]
fn edge_lists_of_numbers() {
    all_read_as(
        Format::EdgeList,
        "1 2 3; 2 3 4; 3 4 5",
        &[
            "1 2 3\n2 3 4\n3 4 5\n",
            "u,v,w\n1,2,3\n2,3,4\n3,4,5\n",
            "source,target,weight\n1.0,2,3\n2.0,3,4\n3.0,4,5\n",
            "# NodeId\tNodeId\tkm\n1\t2\t3\n2\t3\t4\n3\t4\t5\n",
            ",,0\n1,2,3\n2,3,4\n3,4,5\n",
            "V1,V2,V3\n1,2,3\n2,3,4\n3,4,5\n",
            "node1,node2,km\n1,2,3\n2,3,4\n3,4,5\n",
            "% sym weighted\n1 2 3 99\n2 3 4 99\n3 4 5 99\n",
            "1.000e+00 2.000e+00 3.0\n2.000e+00 3.000e+00 4.0\n3.000e+00 4.000e+00 5.0\n",
        ],
    );
    all_read_as(Format::EdgeList, "0 1 2; 0 2 3; 1 2 4", &["0 1 2\n0 2 3\n1 2 4\n"]);
    all_read_as(Format::EdgeList, "0 1 1; 1 2 1", &["0 1\n1 2\n", "#FromNode ToNode\n0 1\n1 2\n"]);
    all_read_as(Format::EdgeList, "1 2 1; 2 3 5", &["1 2\n2 3 5\n"]);
    all_read_as(Format::EdgeList, "1 2 1", &["1 2\n", "1 2\n2 1\n"]);
}

#[test]
fn names_are_kept_whole() {
    all_read_as(
        Format::EdgeList,
        "\"New York\" \"L'Aquila #2\" 3; \"L'Aquila #2\" Köln 1",
        &[
            "New York,L'Aquila #2,3\nL'Aquila #2,Köln,\n",
            "New York\tL'Aquila #2\t3\nL'Aquila #2\tKöln\n",
            "\"New York\" \"L'Aquila #2\" 3\n“L'Aquila #2” Köln\n",
            "New York     L'Aquila #2  3\nL'Aquila #2  Köln         1\n",
        ],
    );
    let hashtags = "\"#a\" \"#b\" 1; \"#b\" c 2";
    all_read_as(Format::EdgeList, hashtags, &["#a,#b,1\n#b,c,2\n", "#a #b 1\n#b c 2\n"]);
    all_read_as(Format::EdgeList, "X; A B 1; Y", &["X\nA B\nY\n", "X\nA,B,1\nY,,\n"]);
    all_read_as(Format::EdgeList, "NA Nan 2; Nan Inf 1", &["NA,Nan,2\nNan,Inf,1\n"]);
    all_read_as(Format::EdgeList, "a b 1; b c 1", &["a b\nb c\n", "node1,node2\na,b\nb,c\n"]);
    all_read_as(Format::EdgeList, "n1 n2 1; n3 n4 1", &["n1 n2\nn3 n4\n"]);
}

#[test]
fn a_header_over_names_alone_is_no_edge() {
    let texts = [
        "V1,V2\nA,B\nB,C\n",
        "\"\",\"V1\",\"V2\"\n\"1\",\"A\",\"B\"\n\"2\",\"B\",\"C\"\n",
        ",who,knows\n0,A,B\n1,B,C\n",
    ];
    all_read_as(Format::EdgeList, "A B 1; B C 1", &texts);
    all_read_as(Format::EdgeList, "v1 v2 1; v3 v4 1", &["v1 v2\nv3 v4\n"]);
    all_read_as(Format::EdgeList, "u1 u2 1; u3 u4 1", &["u1 u2\nu3 u4\n", "u v\nu1 u2\nu3 u4\n"]);
}

#[test]
fn a_report_against_one_reference_is_an_edge_list() {
    let report = "ref\tA\t0.5\t0\t45/100\nref\tB\t2\t1e-30\t5/100\n";
    all_read_as(Format::EdgeList, "ref A 0.5; ref B 2", &[report]);
}

#[test]
fn columns_are_chosen_by_name_or_number() {
    let plain = "A B 1 5\nB C 2 6\n";
    for text in [plain, &format!("from to km hours\n{plain}")] {
        let weighed = with(text, |options| options.weight = Some("4".into()));
        let thinned = with(text, |options| options.ignore = vec!["3".into()]);
        assert_eq!([shown(&weighed), shown(&thinned)], ["A B 5; B C 6"; 2]);
        let absent = with(text, |options| options.weight = Some("cost".into()));
        assert!(shown(&absent).contains("no column “cost”"));
    }
    let named = with("1 0 0\n2 3 4\n", |options| options.label_column = Some("1".into()));
    assert_eq!(shown(&named), "1 2 5");
}

#[test]
fn thousands_are_told_from_decimals() {
    all_read_as(
        Format::EdgeList,
        "A B 1212; B C 587",
        &[
            "A,B,\"1,212\"\nB,C,587\n",
            "A\tB\t1,212\nB\tC\t587\n",
            "A;B;1.212\nB;C;587,0\n",
            "A;B;1\u{a0}212\nB;C;587\n",
            "A;B;1'212\nB;C;587\n",
        ],
    );
    all_read_as(Format::EdgeList, "A B 1.212; B C 0.5", &["A\tB\t1,212\nB\tC\t0,5\n"]);
}

#[test]
fn gset_keeps_isolated_vertices() {
    let texts = ["4 2\n1 2 1\n2 3 1\n", "4 2\n1 2\n2 3\n", "# G0\n4 2 \n2 3 1\n1 2 1\n"];
    all_read_as(Format::Gset, "1 2 1; 2 3 1; 4", &texts);
}

#[test]
fn named_matrices() {
    all_read_as(
        Format::Matrix,
        "A B 1; A C 2; B C 3",
        &[
            ",A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\n",
            "city,A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\n",
            "from/to,A,B,C\nA,-,1,2\nB,1,-,3\nC,2,3,-\n",
            ",A,B,C\nA,,1,2\nB,1,,3\nC,2,3,\n",
            ",A,B,C\nA,X,1,2\nB,1,X,3\nC,2,3,X\n",
            ",C,A,B\nA,2,0,1\nB,3,1,0\nC,0,2,3\n",
            "\"A\" \"B\" \"C\"\n\"A\" 0 1 2\n\"B\" 1 0 3\n\"C\" 2 3 0\n",
            "A,B,C\n0,1,2\n1,0,3\n2,3,0\n",
            "# A,B,C\n0,1,2\n1,0,3\n2,3,0\n",
            ",A,B,C\n0,0,1,2\n1,1,0,3\n2,2,3,0\n",
            "A 0 1 2\nB 1 0 3\nC 2 3 0\n",
            "# A B C\n0 1 2\n1 0 3\n2 3 0\n",
            "A,B,C\n,,\n1,,\n2,3,\n",
            "to    A  B  C\nfrom\nA     0  1  2\nB     1  0  3\nC     2  3  0\n",
            "city,A,B,C\ncity,,,\nA,0,1,2\nB,1,0,3\nC,2,3,0\n",
            r#"{"columns":["A","B","C"],"index":["A","B","C"],"data":[[0,1,2],[1,0,3],[2,3,0]]}"#,
            "Distances in 2020\n\n,A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\nSource: a map\n",
            ",,,,\n,Title,,,\n,,A,B,C\n,A,0,1,2\n,B,1,0,3\n,C,2,3,0\n",
            ",A,B,C\nA,0,,\nB,1,0,\nC,2,3,0\n",
            ",A,B,C\nA,,,\nB,1,,\nC,2,3,\n",
            ",A,B,C\nA,0,1,2\nB,,0,3\nC,,,0\n",
            ",A,B,C\nA,,1,2\nB,,,3\nC,,,\n",
            ",A,B,C\nA,0,NA,NA\nB,1,0,NA\nC,2,3,0\n",
            ",A,B,C\nA,0,1,2\nB,0,0,3\nC,0,0,0\n",
            "  A B\nB 1\nC 2 3\n",
            ",B,C\nA,1,2\nB,,3\n",
            "A B C\nA 0 1 2\nB 0 3\nC 0\n",
            "A\nB 1\nC 2 3\n",
            "A 0\nB 1 0\nC 2 3 0\n",
            "A 1 2\nB 3\nC\n",
            "A,0.3,,\nB,1,0.2,\nC,2,3,0.4\n",
            "# Identity\n  1: A  0  1  2\n  2: B  1  0  3\n  3: C  2  3  0\n",
            "3 labelled\nA\t0\nB\t1\t0\nC\t2\t3\t0\n",
            "3\tcol_labels\nA\tB\tC\n0\n1\t0\n2\t3\t0\n",
            "  A\nB 1\nC 2\n  B\nB  \nC 3\n",
            "  A B\nA 0 1\nB 1 0\nC 2 3\n  C\nA 2\nB 3\nC 0\n",
            "A B C\n1\n2 3\n",
            "  A B C\nA   1 2\nB     3\nC\n",
            "     A    B    C\nA         1    2\nB              3\n",
            "  A B C\nB 1\nC 2 3\n",
            "+---+---+---+---+\n|   | A | B | C |\n|---+---+---+---|\n| A | 0 | 1 | 2 |\n| B | 1 \
             | 0 | 3 |\n| C | 2 | 3 | 0 |\n",
            "##   A B\n## B 1  \n## C 2 3\n",
            "My towns\n\nA,9\nB,1,9\nC,2,3,9\n",
            ",1,2,3\nA,,,\nB,1,,\nC,2,3,\n",
            "C,B,A,\n2,1,0,A\n3,0,1,B\n0,3,2,C\n",
            ",A,B,C,Remarks\n,-,-,-,\nA,0,1,2,ok\nB,1,0,3,\nC,2,3,0,ok\n",
            ",A,B,C,Total\nA,0,1,2,3\nB,1,0,3,4\nC,2,3,0,5\nTotal,3,4,5,12\n",
            " & A & B & C \\\\\nA & 0 & 1 & 2 \\\\\nB & 1 & 0 & 3 \\\\\nC & 2 & 3 & 0\n",
        ],
    );
    all_read_as(
        Format::Matrix,
        "\"New York\" Rio 1; \"New York\" \"San José\" 2; Rio \"San José\" 3",
        &[
            "\"\",\"New.York\",\"Rio\",\"San.José\"\nNew York,0,1,2\nRio,1,0,3\nSan José,2,3,0\n",
            "New York Rio San José\nNew York 0 1 2\nRio 1 0 3\nSan José 2 3 0\n",
            "New York\nRio 1\nSan José 2 3\n",
            "New York,Rio,San José\n,1,2\n,,3\n",
            "         New York Rio\nRio             1\nSan José        2   3\n",
        ],
    );
}

#[test]
fn matrices_without_names() {
    all_read_as(
        Format::Matrix,
        "0 1 1; 0 2 2; 1 2 3",
        &[
            "0 1 2\n1 0 3\n2 3 0\n",
            "0.0e+00,1.0e+00,2.0e+00\n1.0e+00,0.0e+00,3.0e+00\n2.0e+00,3.0e+00,0.0e+00\n",
            ",0,1,2\n0,0,1,2\n1,1,0,3\n2,2,3,0\n",
            "0,1,2\n0,1,2\n1,0,3\n2,3,0\n",
            "0\n1 0\n2 3 0\n",
            "# Three small towns\n0 1 2\n1 0 3\n2 3 0\n",
            "  0 1 2\n0\n1 1\n2 2 3\n",
            "0 1 2\n0 3\n0\n",
            "0,1,2\n,0,3\n,,0\n",
            "[[0, 1, 2], [1, 0, 3], [2, 3, 0]]",
            "array([[0., 1., 2.],\n       [1., 0., 3.],\n       [2., 3., 0.]], dtype=float32)",
            "[[0 1 2]\n [1 0 3]\n [2 3 0]]",
            "D = [0 1 2; 1 0 3; 2 3 0];",
            "[0, 1, 2],\n[1, 0, 3],\n[2, 3, 0]\n",
            "0,1,2,\n1,0,3,\n2,3,0,\n",
        ],
    );
    all_read_as(
        Format::Matrix,
        "0 1 1; 0 2 2; 0 3 4; 1 2 3; 1 3 5; 2 3 6",
        &["1\n2 3\n4 5 6\n", "1 2 4\n3 5\n6\n", ",1,2,4\n,,3,5\n,,,6\n"],
    );
    all_read_as(
        Format::Matrix,
        "1 2 5; 1 3 6; 2 3 7",
        &[
            "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,5,6\n\"2\",5,0,7\n\"3\",6,7,0\n",
            "id,1,2,3\n1,0,5,6\n2,5,0,7\n3,6,7,0\n",
            "1 2 3\n1 0 5 6\n2 5 0 7\n3 6 7 0\n",
            "     [,1] [,2] [,3]\n[1,]    0    5    6\n[2,]    5    0    7\n[3,]    6    7    0\n",
            "  1 2\n2 5\n3 6 7\n",
            "1,2,3\n0\n5,0\n6,7,0\n",
            "1,0\n2,5,0\n3,6,7,0\n",
            "id,1,2,3\n1,,5,6\n2,,,7\n3,,,\nSource: a map\n",
        ],
    );
}

#[test]
fn a_triangle_may_lack_a_row_or_have_its_names_on_the_diagonal() {
    let graph = "Ayr Ely 1; Ayr Rye 2; Ayr Wem 4; Ely Rye 3; Ely Wem 5; Rye Wem 6";
    let pairwise = "    Ayr Ely Rye\nEly   1  NA  NA\nRye   2   3  NA\nWem   4   5   6\n";
    all_read_as(Format::Matrix, graph, &[pairwise]);
    let atlas = crate::reading::plainly("Ayr\n1,Ely\n2,3,Rye\n4,5,6,Wem\n7,8,9,1,Yeo\n").unwrap();
    assert_eq!(atlas.graph.labels(), ["Ayr", "Ely", "Rye", "Wem", "Yeo"]);
}

#[test]
fn numbers_name_a_matrix_whose_diagonal_shows_them_to() {
    let texts = [
        "101,0,5,6\n104,5,0,7\n117,6,7,0\n",
        "101,104,117\n0,5,6\n5,0,7\n6,7,0\n",
        "101,104,117\n-\n5,-\n6,7,-\n",
        ",101,104,117\n101,0,5,6\n104,,0,7\n117,,,0\n",
        "  1: 101  100.00  5  6\n  2: 104  5  100.00  7\n  3: 117  6  7  100.00\n",
    ];
    all_read_as(Format::Matrix, "101 104 5; 101 117 6; 104 117 7", &texts);
    let doses = ",0.5,1.5,2.5\n0.5,0,5,6\n1.5,5,0,7\n2.5,6,7,0\n";
    all_read_as(Format::Matrix, "0.5 1.5 5; 0.5 2.5 6; 1.5 2.5 7", &[doses]);
    let repeated = ",1,1,1\n1,,2,3\n1,2,,4\n1,3,4,\n";
    all_read_as(Format::Matrix, "0 1 1; 0 2 1; 0 3 1; 1 2 2; 1 3 3; 2 3 4", &[repeated]);
}

#[test]
fn feature_tables() {
    all_read_as(
        Format::Features,
        "A B 5; A C 10; B C 5",
        &[
            "name,x,y\nA,0,0\nB,3,4\nC,6,8\n",
            "A 0 0\nB 3 4\nC 6 8\n",
            "x;y;name\n0,5;0;A\n3,5;4;B\n6,5;8;C\n",
            ",name,kind,x,y\n0,A,cat,0,0\n1,B,cat,3,4\n2,C,dog,6,8\n",
            "id,x,y,name\n17,0,0,A\n5,3,4,B\n9,6,8,C\n",
            "x y\nA 0 0\nB 3 4\nC 6 8\n",
            "Exported,2024\n\nname,x,y\n,(cm),(cm)\nA,0,0\nB,3,4\nC,6,8\nTotal,9,12\n",
            ",Size,\nname,x,y\nA,0,0\nB,3,4\nC,6,8\n",
            "country,2019,2020\nA,0,0\nB,3,4\nC,6,8\n",
            r#"[{"name": "A", "x": 0, "y": 0}, {"y": 4, "x": 3, "name": "B"},
                {"name": "C", "x": 6, "y": 8, "kind": "dog"}]"#,
            r#"{"columns": ["x", "y"], "index": ["A", "B", "C"], "data": [[0, 0], [3, 4],
               [6, 8]]}"#,
            "<b>name</b>,x,y\nA,0,0\nB,3,4\nC,6,8\n",
            "name\tx\ty\tseen\nstring\tc\tc\tok\nmeta\t\t\tok\nA\t0\t0\tok\nB\t3\t4\tok\n\
             C\t6\t8\tok\n",
            "day,1,3\nA,0,0\nB,3,4\nC,6,8\n",
            "gene,0,6\nA,0,0\nB,3,4\nC,6,8\n",
            "Growth\n\nyeast,400,450,500\nA,0.5,0.5,1.5\nB,3.5,4.5,1.5\nC,6.5,8.5,1.5\n",
            "gene,0,0,6,6\nA,0,1,0,1\nB,3,1,4,1\nC,6,1,8,1\n",
            "drug,64,32,16,8\nA,0,1,0,1\nB,3,1,4,1\nC,6,1,8,1\n",
            "\"0\" \"2\" \"4\"\n\"A\" 0 7 0\n\"B\" 3 7 4\n\"C\" 6 7 8\n",
            "trait  x  y\nwine       \nA      0  0\nB      3  4\nC      6  8\n",
            "  x y\nA 0 0\nB 3 4\nC 6 8\nattr(,\"scaled:center\")\nx y \n3 4 \n",
            "  2 9\nA 0 0\nB 3 4\nC 6 8\n",
            "    8   9  \\\nA  0.0 1.0\nB  3.0 1.0\nC  6.0 1.0\n\n    10\nA  0.0\nB  4.0\nC  8.0\n",
            "    x   y\nA 0.0 0.0\nB 3 4.0\nC 6.0 8.0\n",
            "name,x,y,Notes\nA,0,0,see log\nB,3,4,2\nC,6,8,\n",
            r#"[{"id": "A", "at": [0, 0]}, {"id": "B", "at": [3, 4]}, {"id": "C", "at": [6, 8]}]"#,
            "name w x y\nA 1 0 0\nB 1 3 4\nD NA NA NA\nC 1 6 8\n",
            "name,height\nA,10\nB,15\nC,20\n",
            "name,kind,height\nA,cat,10\nB,cat,15\nC,dog,20\n",
            "name,x,y\nA,0,0\nB,3,4\nD,NA,NA\nC,6,8\n",
        ],
    );
    // The headings c and d are also two of Orange's types.
    let lettered = "Survey\nname,a,b,c,d\nP,0,0,1,1\nQ,3,4,1,1\nR,6,8,1,1\n";
    all_read_as(Format::Features, "P Q 5; P R 10; Q R 5", &[lettered]);
    all_read_as(
        Format::Features,
        "0 1 5; 0 2 10; 1 2 5",
        &[
            "x,y\n0,0\n3,4\n6,8\n",
            "x,y,remark\n0,0,\n3,4,redo\n6,8,\n",
            "x,y,check\n0,0,-\n3,4,redo\n6,8,-\n",
            "cases,deaths\n0,0\n3,4\n6,8\n",
            "x1,x2\n0,0\n3,4\n6,8\n",
            "0.5 0\n3.5 4\n6.5 8\n",
            "0,1\n0.5,0\n3.5,4\n6.5,8\n",
            ",0,1\n0,0,0\n1,3,4\n2,6,8\n",
            "1 0 0 7\n1 3 4 7\n1 6 8 7\n",
            "0.5\n5.5\n10.5\n",
            "1.0e+00\n6.0e+00\n1.1e+01\n",
        ],
    );
    all_read_as(Format::Features, "A B 5; A C 10; B C 5", crate::reading::samples::DECLARED);
    let unnamed = "     [,1] [,2]\n[1,]    0    0\n[2,]    3    4\n[3,]    6    8\n";
    all_read_as(Format::Features, "1 2 5; 1 3 10; 2 3 5", &[unnamed]);
    let spaced = "\"New York\" Rio 5; \"New York\" Oslo 10; Rio Oslo 5";
    all_read_as(
        Format::Features,
        spaced,
        &[
            "x y\nNew York 0 0\nRio 3 4\nOslo 6 8\n",
            "sample   2000 2001\nNew York    0    0\nRio         3    4\nOslo        6    8\n",
            "      city x y\n1 New York 0 0\n2      Rio 3 4\n3     Oslo 6 8\n",
            "    city  x  y\nNew York  0  0\n     Rio  3  4\n    Oslo  6  8\n",
        ],
    );
}

#[test]
fn names_that_hold_numbers_are_no_features() {
    let cars = "            x y\nFiat 128    0 0\nKa          3 4\nFord 4 Door 6 8\n";
    let graph = r#""Fiat 128" Ka 5; "Fiat 128" "Ford 4 Door" 10; Ka "Ford 4 Door" 5"#;
    all_read_as(Format::Features, graph, &[cars]);
    let texts = [
        "Patient,x,y\n17,0,0\n42,3,4\n58,6,8\n",
        "sample no.,x,y\n-,-,-\n17,0,0\n42,3,4\n58,6,8\n",
        "    x  y\n17  0  0\n42  3  4\n58  6  8\n",
        ",sample,x,y\n0,17,0,0\n1,42,3,4\n2,58,6,8\n",
        "sample,x,y,comment\n17,0,0,fine\n42,3,4,late\n58,6,8,cloudy\n",
        ",name,x,y\n0,17,0,0\n1,42,3,4\n2,58,6,8\n",
    ];
    all_read_as(Format::Features, "17 42 5; 17 58 10; 42 58 5", &texts);
}

#[test]
fn whole_numbers_that_seldom_recur_are_points() {
    let graph = "0 1 5; 0 2 10; 0 3 15; 1 2 5; 1 3 10; 2 3 5";
    let texts = ["60 30\n63 34\n66 38\n69 42\n", "60 30 7\n63 34 7\n66 38 7\n69 42 7\n"];
    all_read_as(Format::Features, graph, &texts);
    all_read_as(Format::EdgeList, "1 2 1; 3 4 1; 5 6 1; 7 8 1", &["1 2\n3 4\n5 6\n7 8\n"]);
    let weighted = "60 30 0.5\n63 34 1\n66 38 1\n69 42 1\n";
    all_read_as(Format::EdgeList, "60 30 0.5; 63 34 1; 66 38 1; 69 42 1", &[weighted]);
    let path = "60 70\n70 80\n80 90\n90 99\n";
    all_read_as(Format::EdgeList, "60 70 1; 70 80 1; 80 90 1; 90 99 1", &[path]);
}

#[test]
fn answers_and_numbered_points_are_features() {
    let answers = "name,hair,eggs\ncat,yes,no\nhen,yes,yes\n";
    all_read_as(Format::Features, "cat hen 1", &[answers, &answers.replace("yes", "TRUE")]);
    let points =
        crate::reading::plainly("1 288 149\n2 280 129\n3 270 133\n4 256 141\n5 246 157\n").unwrap();
    assert_eq!((points.format, points.graph.n()), (Format::Features, 5));
}

#[test]
fn hyphens_and_colons_in_names_stay() {
    all_read_as(Format::EdgeList, "x-1 y-2 1; y-2 z-3 1", &["x-1 y-2\ny-2 z-3\n"]);
    all_read_as(Format::EdgeList, "x:1 x:2 1; x:2 x:3 1", &["x:1 x:2\nx:2 x:3\n"]);
    all_read_as(Format::EdgeList, "a x:2 1; x:2 b 1", &["a x:2\nb x:2\n"]);
    all_read_as(Format::Features, "K-12 B-52 2", &["K-12 3\nB-52 5\n"]);
}

#[test]
fn adjacency_lists() {
    let texts = [
        "A: B C\nB: A\nC: A\nD:\n",
        "# friends\nA: [B, C]\nC: [A]\nD: []",
        "#save.py\n# GMT Mon Jan  1 00:00:00 2024\n# \nA B C\nB\nC\nD\n",
    ];
    all_read_as(Format::Adjacency, "A B 1; A C 1; D", &texts);
}
