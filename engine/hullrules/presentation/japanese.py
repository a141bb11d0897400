"""The catalogue of Japanese words, model-translated. Titles and descriptions of rules stand in the rule files."""

PHRASES = {
    # Statuses of a result, a hull, an amendment and a change
    "pass": "適合",
    "fail": "不適合",
    "uncertain": "未確定",
    "missing": "入力不足",
    "manual": "要確認",
    "advice": "推奨事項",
    "not-applicable": "対象外",
    "incomplete": "未完了",
    "nothing to check": "判定項目なし",
    "applies": "適用",
    "adopted": "任意適用",
    "optional": "適用可",
    "excluded": "非適用",
    "bound": "適用",
    "free-to-adopt": "適用可",
    "not-affected": "影響なし",
    "Bound": "適用",
    "Perhaps bound": "適用の可能性あり",
    "Free to adopt it": "任意で適用可",
    "Not affected": "影響なし",
    "confirm-again": "再確認が必要",
    "confirm again": "再確認が必要",
    "reworded": "要件の文言が変化",
    "may-change": "変化の可能性あり",
    "may change": "変化の可能性あり",
    "replaced": "後の改正で置換",
    "Replaced": "後の改正による置換",
    "scope": "対象船舶",
    "for ships with {scope}": "対象は {scope} の船舶",
    "no result changes; values that move: {count}": "判定に変化なし。変化する値: {count}",
    "The requirement is worded otherwise now.": "要件の文言が変わっている。",
    "The requirement is worded otherwise now, so the earlier yes must be confirmed again.": (
        "要件の文言が変わったため、以前の確認をやり直す必要がある。"
    ),
    "{component}, {rule}: {by}, which binds too, replaces {parts}.": (
        "{component}、{rule}: 併せて適用される {by} が {parts} を置き換える。"
    ),
    "Its own change is {direction}, proved with the values upstream held fixed; but those change too: {rules}.": (
        "上流の値を固定すれば、この規則自体の変更は「{direction}」と証明される。ただし上流も変わる: {rules}。"
    ),
    "moves": "数値のみ変化",
    "newly-fails": "新たに不適合",
    "newly fails": "新たに不適合",
    "newly-passes": "新たに適合",
    "newly passes": "新たに適合",
    "needs-input": "追加入力が必要",
    "needs input": "追加入力が必要",
    "now-uncertain": "未確定に変化",
    "now uncertain": "未確定に変化",
    "now-manual": "要確認に変化",
    "now manual": "要確認に変化",
    "now-advice": "推奨事項に変化",
    "now advice": "推奨事項に変化",
    "now-not-applicable": "対象外に変化",
    "now not-applicable": "対象外に変化",
    "changed": "改正",
    "added": "新設",
    "repealed": "削除",
    "editorial": "表現の修正",
    "renumbered": "条番号の変更",
    "stricter": "強化",
    "looser": "緩和",
    "higher": "増加",
    "lower": "減少",
    "either way": "条件により増減",
    "not determined": "方向は未判定",
    # Evidence
    "confirmed": "確認済み",
    "assumed-date": "適用日を仮定",
    "carried-forward": "最新の入手条文を使用",
    "carried-back": "最古の入手条文を使用",
    "two-candidates": "条文候補が二つ",
    "borrowed": "他編の条文を準用",
    "The documents held show this text to be the ship's.": (
        "入手済みの文書により、本船に適用される条文であることを確認した。"
    ),
    "The choice of text rests on an assumed date.": "条文の選択は、仮定した適用日に基づく。",
    "The newest text held is used. It may have been amended since.": (
        "入手済みの最新の条文による。その後に改正された可能性がある。"
    ),
    "The earliest text held is used. The text of the ship's time may differ.": (
        "入手済みの最も古い条文による。本船の契約当時の条文とは異なる可能性がある。"
    ),
    "Either of two texts, or of two readings, may hold, so both are worked out.": (
        "二つの条文のいずれも適用され得るため、両方で計算した。"
    ),
    "The text of the ship's own book is not held, so another book's or IACS's is used.": (
        "本船に適用される編の条文は未入手のため、他の編の条文によった。"
    ),
    # Worked lines
    "input": "入力値",
    "default": "既定値",
    "given": "指定値",
    "value": "値",
    "condition": "条件",
    "requirement": "要件",
    "applies-to": "適用条件",
    "valid-for": "算式の範囲",
    "waived-if": "免除条件",
    "met": "満足",
    "NOT MET": "不満足",
    "holds": "成立",
    "does not hold": "不成立",
    "not known": "不明",
    "no value": "値なし",
    "no formula": "算式なし",
    "is given": "の入力あり",
    "if": "条件：",
    "otherwise": "その他の場合",
    "and": "かつ",
    "or": "又は",
    "not": "次に非該当：",
    "yes": "はい",
    "no": "いいえ",
    "none": "なし",
    " and ": "、",
    "ahead": "前進",
    "astern": "後進",
    "at_least": "以上",
    "at_most": "以下",
    "above": "超",
    "below": "未満",
    "{formula}, that is {numbers}": "{formula}、すなわち {numbers}",
    "{title} of {component}": "{component} の{title}",
    "Load case: {case}": "荷重条件：{case}",
    "from the ship's rule books": "本船の適用規則による",
    "Shear force": "せん断力",
    "Bending moment": "曲げモーメント",
    "Shear force and bending moment": "せん断力図及び曲げモーメント図",
    "The beam with its loads and supports; a spring marks a support that gives way.": (
        "梁の荷重と支点。ばねは弾性支持を示す。"
    ),
    # Every report
    "Hull": "船番",
    "Hulls": "船舶一覧",
    "Hull {hull}": "船番 {hull}",
    "Hull {hull}, contract date {day}": "船番 {hull}、建造契約日 {day}",
    "Hull {hull}: contract date {day}": "船番 {hull}：建造契約日 {day}",
    "{count} hulls": "{count} 隻",
    "{count} {what}": "{what} {count}",
    "Contract date": "建造契約日",
    "contract date": "建造契約日",
    "Contract date (PR No.29)": "建造契約日（PR No.29）",
    "Status": "区分",
    "Reason": "理由",
    "earliest text held": "入手済みの最古の条文",
    "With the overlay {overlay} laid over the built-in rules.": "内蔵の規則にオーバーレイ {overlay} を重ねている。",
    "As of {day}: later amendments are left out.": "{day} 時点：これより後の改正は含まない。",
    "Only {shown} of {total} hulls are shown here. Name the hulls that you want, or write a workbook.": (
        "ここには {total} 隻のうち {shown} 隻のみを示す。船番を指定するか、Excel ブックに出力すること。"
    ),
    "Basis of this document": "本書の根拠",
    "A design aid, not an approval. The rules that ClassNK publishes govern.": (
        "本書は設計の補助であり、承認ではない。日本海事協会が発行する規則が優先する。"
    ),
    "Program": "プログラム",
    "rule book": "規則データ",
    "Rule book hash (SHA-256)": "規則データのハッシュ値（SHA-256）",
    "As of": "基準日",
    "every amendment held": "入手済みのすべての改正",
    "Overlay": "オーバーレイ",
    "Input files": "入力ファイル",
    "Notice": "注意",
    "and {count} more": "ほか {count} 件",
    "Wrote {path}": "{path} に出力しました",
    # which
    "contract": "建造契約",
    "keel": "起工",
    "Rules that bind": "適用規則",
    "Editions": "適用版",
    "editions": "適用版",
    "edition {edition}": "{edition} 版",
    "Amendment": "改正",
    "Amendments": "改正一覧",
    "To act on": "要対応",
    "to act on": "要対応",
    "PR No.29 paragraph {paragraph}.": "PR No.29 第 {paragraph} 項。",
    " (clause numbers before the rewrite)": "（全面改正前の条番号）",
    "If under {book} ({scope})": "適用される場合は {book}（{scope}）",
    "Give {inputs} to settle the books.": "適用する編を確定するには {inputs} の入力が必要。",
    "Option not yet exercised: it keeps the series' edition if exercised by {day}.": (
        "オプションは未行使：{day} までに行使すればシリーズ船と同じ版となる。"
    ),
    "From the next day: {books}": "その翌日以降：{books}",
    "Exercised on or after {day}, it picks up {amendment}.": "{day} 以降に行使すると {amendment} が適用される。",
    "Later exercise picks up no amendment that is held.": (
        "行使が遅れても、入手済みの改正で新たに適用されるものはない。"
    ),
    "May adopt by choice: {amendments}": "任意で適用できる改正：{amendments}",
    "Component {component} goes by {day}": "部材 {component} は {day} による",
    "{component} goes by {day}": "{component} は {day} による",
    "give {inputs}": "{inputs} の入力が必要",
    "option's year ends {day}": "オプション期限 {day}",
    "two candidate texts": "条文候補が二つ",
    "may adopt {count}": "任意適用可 {count} 件",
    "Contract signed": "契約締結",
    "Added to the contract": "契約への追加",
    "Option exercised": "オプション行使",
    "Option's year ends": "オプション期限",
    "Ship type changed": "船種変更",
    "Keel laid": "起工",
    "{component} altered": "{component} の設計変更",
    "day unknown": "時期不明",
    # check
    "Rule calculation report": "規則計算書",
    "The design does not meet the rules": "規則に適合しない項目がある",
    "No check fails, but something is still open": "不適合はないが、未解決の項目がある",
    "The design meets every requirement checked": "判定したすべての要件に適合する",
    "No requirement was checked": "判定した要件はない",
    "Results": "判定結果",
    "Requirement": "要件",
    "Clause": "条項",
    "Required": "要求値",
    "required": "要求値",
    "Provided": "設計値",
    "provided": "設計値",
    "Utilisation": "使用率",
    "util.": "比率",
    "Highest utilisation": "最大使用率",
    "Verdict": "判定",
    "component: check": "部材: 判定項目",
    "as declared in the input": "入力での申告による",
    "Open items": "未解決の項目",
    "What would close it": "必要な対応",
    "Confirm with the Society which text applies.": "いずれの条文が適用されるかを船級協会に確認すること。",
    "Give:": "必要な入力：",
    "Given:": "指定値：",
    "with {amendments}": "{amendments} を適用する場合",
    "under the earlier text": "従前の条文による場合",
    "Assumptions": "仮定",
    "Given in place of a formula": "算式に代えて指定された値",
    "Assumed": "仮定した事項",
    "How sure the choice of text is": "条文選択の確かさ",
    "Inputs": "入力データ",
    "Calculation": "計算",
    "Each clause is worked out once, and cited by its number in brackets. Figures are rounded for print "
    "only; utilisations are rounded up.": (
        "各条項は一度だけ計算し、角括弧の番号で参照する。数値の丸めは表示のみで、使用率は切り上げている。"
    ),
    "Not applicable": "対象外の項目",
    "Prepared by": "作成",
    "Checked by": "照査",
    "Date": "日付",
    # recheck and diff
    "What changes": "変更の影響",
    "Recheck against {amendment}": "{amendment} による再判定",
    "Each design under {start}, then under {end}": "{start} と {end} による各設計の比較",
    "The rules of {start} against those of {end}": "{start} と {end} の規則の比較",
    "A check newly fails on {count} of {total} hulls": "{total} 隻のうち {count} 隻で新たな不適合がある",
    "No check newly fails, but some are newly open on {count} of {total} hulls": (
        "新たな不適合はないが、{total} 隻のうち {count} 隻で新たな未解決の項目がある"
    ),
    "No check newly fails": "新たな不適合はない",
    "Hull by check": "船舶別・項目別の一覧",
    "The verdict and utilisation afterwards: ✕ fail, ? open, ! advice, ✓ pass, – not applicable. Grey: "
    "the figures move but the verdict stands. Empty: no change.": (
        "変更後の判定と使用率：✕ 不適合、? 未解決、! 推奨事項、✓ 適合、– 対象外。灰色は数値のみの変化、空欄は変化なし。"
    ),
    "Changes": "変化",
    "Before": "変更前",
    "After": "変更後",
    "no result changes": "結果に変化なし",
    "and {count} more with no change": "ほか {count} 隻は変化なし",
    "if ordered again": "再発注した場合",
    "If ordered again: {changes}.": "再発注した場合：{changes}。",
    "cause": "原因",
    "{cited}, through {rule}": "{cited}（{rule} を経由）",
    "step {amendment}": "段階 {amendment}",
    "change of book": "適用する編の変更",
    "No rule differs.": "異なる規則はない。",
    "The day of this change is not known; it may lie outside the two.": (
        "この改正の時期は不明であり、比較した期間の外である可能性がある。"
    ),
    "For example {direction} with {inputs}. Before: {before}. After: {after}.": (
        "{direction}の例：{inputs}。変更前：{before}。変更後：{after}。"
    ),
    "any input": "任意の入力",
    "Recheck against a record": "承認記録との比較",
    "Record": "承認記録",
    "Rule book hash as recorded": "記録時の規則データのハッシュ値",
    "As recorded": "記録時",
    "Now": "現在",
    "not in the record": "記録にない船舶",
    "not in the fleet": "入力にない船舶",
    "no such check": "該当する判定項目なし",
    "edited": "入力の変更",
    "the rules": "規則",
    "the contract history": "契約の経緯",
    "the design": "設計",
    "because": "変更の種別",
    "field": "入力項目",
    # The rule book
    "Rule book": "規則集",
    "Rule": "規則",
    "Rules": "規則一覧",
    "{count} rules": "{count} 件",
    "{count} rules. Name one to see its formulas and history.": (
        "{count} 件。規則を指定すると算式と改正履歴を表示する。"
    ),
    "Search": "検索",
    "Search by title, clause, amendment or input": "表題、条番号、改正又は入力名で検索",
    "Revisions, newest first": "改正履歴（新しい順）",
    "Binds all ships from {day}.": "{day} からすべての船舶に適用。",
    "Binds contracts from {day}.": "{day} 以降に建造契約が行われる船舶に適用。",
    "Binds keels laid from {day}.": "{day} 以降に起工される船舶に適用。",
    " In force from {day}.": "{day} 施行。",
    "Made on an unknown day.": "改正の時期は不明。",
    "Repealed.": "削除。",
    "The formula is reconstructed from a damaged text.": "算式は欠損のある原文から復元したものである。",
    "Also used for {books}, whose own text is not held.": "条文が未入手の {books} にも準用する。",
    "Otherwise:": "該当しない場合：",
    "Note:": "注：",
    "Input": "入力",
    "Values": "値",
    "May be given as": "直接指定する入力：",
    "Uses": "参照する規則",
    "Used by": "参照元の規則",
    "Conditions between inputs": "入力間の条件",
    "number": "数値",
    "integer": "整数",
    "ratio": "比",
    "boolean": "はい／いいえ",
    "text": "文字列",
    # Sheets and their columns
    "About": "本書の根拠",
    "Candidates": "条文候補",
    "hull": "船番",
    "contract_date": "建造契約日",
    "paragraph": "PR No.29 の項",
    "edition": "適用版",
    "option_last_day": "オプション期限",
    "may_adopt": "任意適用可",
    "to_act_on": "要対応",
    "component": "部材",
    "check": "判定項目",
    "title": "表題",
    "status": "判定",
    "verdict": "判定",
    "relation": "関係",
    "limit": "要求値",
    "actual": "設計値",
    "unit": "単位",
    "utilisation": "使用率",
    "load_case": "荷重条件",
    "book": "編",
    "books": "編",
    "clause": "条項",
    "amendment": "改正",
    "amendments": "改正",
    "evidence": "条文選択の確かさ",
    "reason": "理由",
    "candidates": "条文候補",
    "supposing": "前提",
    "note": "注",
    "notes": "改正内容",
    "assumption": "仮定",
    "impact": "適用区分",
    "what_if": "想定",
    "effect": "変化",
    "changes": "変化",
    "causes": "原因",
    "before": "変更前",
    "after": "変更後",
    "rule": "規則",
    "kind": "種別",
    "direction": "方向",
    "uncertain_day": "改正時期",
    "examples": "例",
    "clause_before": "変更前の条項",
    "clause_after": "変更後の条項",
    "symbol": "記号",
    "item": "項目",
    "{direction}, proved over the inputs' ranges": "{direction}（入力の全範囲で証明済み）",
    "{count} more hulls change. Name them, or use --json or --out, to see how.": (
        "ほか {count} 隻に変化があります。詳細は船番の指定、--json 又は --out で確認できます。"
    ),
    # Approval records and solve
    "The rule book is the same as then.": "規則集は記録時と同じです。",
    "The rule book has changed since.": "規則集は記録時から変更されています。",
    "The record was made as of {day}.": "記録は {day} 時点の規則によります。",
    "results changed by the rules: {rules}, by the contract: {contract}, by the design: {design}": (
        "結果の変化: 規則による {rules}、契約による {contract}、設計による {design}"
    ),
    "not given": "未入力",
    "today's rules": "現在の規則",
    "today's contract": "現在の契約",
    "today's design": "現在の設計",
    "the edit of {inputs}": "{inputs} の変更",
    "as recorded": "記録時",
    "now unchecked": "判定項目から除外",
    "now-unchecked": "判定項目から除外",
    "its own edition": "本船に適用される版",
    "Hull {hull}, {input}, under {edition}": "船番 {hull}、{input}（{edition}）",
    "No check of this hull depends on it.": "この入力に依存する判定項目はありません。",
    "Missing or manual at every value, so left out: {checks}": ("どの値でも入力不足又は要確認のため除外: {checks}"),
    "Passes from {low} to {high}.": "{low} から {high} までが適合します。",
    "lower end": "下限",
    "upper end": "上限",
    "the valid range of the input": "入力の有効範囲",
    "Passes with {choices}.": "{choices} が適合します。",
    "There is no such value. None meets: {checks}": ("適合する値はありません。満足できない項目: {checks}"),
    "The present value, {value}, passes.": "現在の値 {value} は適合します。",
    "The present value, {value}, does not pass.": "現在の値 {value} は適合しません。",
    "Checks that depend on it: {checks}": "この入力に依存する判定項目: {checks}",
    "{book} also has {amendments}, of a later edition.": ("{book}には後の版の {amendments} も適用されます。"),
    "fails": "不適合",
    "open": "未確定",
    "superseded": "後の条文あり",
    "A later text is known to bind the ship, and is not held. The figures are those of the earlier text.": (
        "本船には後の条文が適用されますが、未入手です。数値は従前の条文によります。"
    ),
    "No value is known to pass. Where nothing fails, these are open: {checks}": (
        "適合が確認できる値はありません。不適合のない範囲で未確定の項目: {checks}"
    ),
    "{amendment} is not held, so what it changes for {components} is not known": (
        "{amendment} は未入手のため、{components} への影響は不明"
    ),
    "no longer described: {components}": "入力からなくなった部材: {components}",
    "no longer read: {inputs}": "使用されなくなった入力: {inputs}",
    "verdict now: {verdict}": "現在の判定: {verdict}",
    "one of several candidates": "複数の候補の一つ",
    "{component}: its {part} is not described. Add a {kind}, or state {input}.": (
        "{component}: {part}の入力がありません。{kind} を追加するか、{input} を指定してください。"
    ),
    "{component}: no requirement was evaluated.": "{component}: 評価した要件がありません。",
    "The kind {kind} may fit it.": "種別 {kind} が該当する可能性があります。",
    "The command template lists the kinds.": "種別の一覧は template コマンドで表示できます。",
    "If that is meant, state {input}, and no figure that is not read.": (
        "意図したものであれば、使用されない数値を除き {input} を指定してください。"
    ),
    "{amendment} binds the ship and is not held; the results marked superseded go by the text before it.": (
        "本船に適用される {amendment} は未入手であり、「後の条文あり」の結果は従前の条文によります。"
    ),
    "The design is stated to have been compared with it.": "設計は照合済みと入力されています。",
    "Bring its text in an overlay, or compare the design with it and state {input}.": (
        "オーバーレイで条文を追加するか、設計を照合して {input} を指定してください。"
    ),
    "Stated and not read": "使用されなかった入力",
    "For other editions or kinds: {inputs}": "他の版又は種別のための入力: {inputs}",
    "{book}: a later text binds; {edition} is the newest edition held": (
        "{book}: 後の条文を適用（入手済みは {edition} 版）"
    ),
    "after {edition}": "{edition} より後",
    "{amendment} binds too and supersedes held rules: {title}.": (
        "{amendment} も適用され、入手済みの規定に代わります: {title}。"
    ),
    "{amendment} not held": "{amendment} は未入手",
    "Not examined": "未評価",
    "Unread": "未使用の入力",
}

# The engine's reasons. The first pattern that matches a whole sentence is taken.
SENTENCES = {
    "before {edition}": "{edition} より前の",
    "The contract for the ship, or for its series, was signed on this day.": (
        "本船又はそのシリーズ船の建造契約をこの日に締結した。"
    ),
    "The series contract was signed on this day.": "シリーズ船の建造契約をこの日に締結した。",
    "The option was added to the contract on this day, which counts as a new contract.": (
        "この日にオプション船を契約に追加しており、新たな契約とみなす。"
    ),
    "The ship was added to the contract on this day, which counts as a new contract.": (
        "この日に本船を契約に追加しており、新たな契約とみなす。"
    ),
    "The option was exercised on {day}, within a year.": "オプションは 1 年以内の {day} に行使された。",
    "The option was exercised after its year ended on {day}, so the ship is not part of the series.": (
        "オプションは期限の {day} を過ぎて行使されたため、本船はシリーズ船に含まれない。"
    ),
    "PR No.29 names no date for this case: taking the day of exercise is our reading.": (
        "PR No.29 はこの場合の日付を定めておらず、行使日とするのは本プログラムの解釈である。"
    ),
    "It holds if the option is exercised within a year.": "オプションを 1 年以内に行使すれば、この日付による。",
    "The contract was revised on this day to change the ship type.": "この日に船種を変更する契約の改定を行った。",
    "An alteration that affects class was contracted on this day.": "船級要件に影響する設計変更をこの日に契約した。",
    "An alteration that affects class was submitted for approval, with no contract for it, on this day.": (
        "船級要件に影響する設計変更（変更契約なし）をこの日に承認申請した。"
    ),
    "It amends {books}, which the ship is not under.": "本船に適用されない編（{books}）の改正である。",
    "But it amends {books}: give {inputs} to settle the book.": (
        "ただし {books} の改正であり、適用する編の確定には {inputs} の入力が必要。"
    ),
    "It is not in force until {day}.": "{day} まで施行されない。",
    "It binds all ships from {day}.": "{day} からすべての船舶に適用される。",
    "It goes by keel laying from {day}, and the ship was not ordered before that day.": (
        "{day} 以降の起工船に適用され、本船の発注はその日以降である。"
    ),
    "It binds keels laid on or after {day}, and keel_laid is not given.": (
        "{day} 以降の起工船に適用されるが、keel_laid（起工日）の入力がない。"
    ),
    "The ship has adopted it, so the keel date does not matter.": "任意で適用しているため、起工日によらない。",
    "The {date} date {day} is on or after its cut-off, {cut_off}.": (
        "{date}日 {day} は適用開始日 {cut_off} 以降である。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}; such a ship keeps the earlier text.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であり、従前の条文による。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}, but the ship has adopted it, together with "
    "{others}.": "{date}日 {day} は適用開始日 {cut_off} より前であるが、{others} とともに任意で適用している。",
    "The {date} date {day} is before its cut-off, {cut_off}, but the ship has adopted it.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であるが、任意で適用している。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}; the ship may keep the earlier text, and may "
    "adopt this one, together with {others}.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であり、従前の条文によることができる。"
        "{others} とともに本改正を適用してもよい。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}; the ship may keep the earlier text, and may "
    "adopt this one.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であり、従前の条文によることができる。本改正を適用してもよい。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}; the ship may keep the earlier text, and may "
    "have this one on request.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であり、従前の条文によることができる。"
        "申出により本改正を適用できる。"
    ),
    "The {date} date {day} is before its cut-off, {cut_off}; the ship keeps the earlier text, and may "
    "have this one on request.": (
        "{date}日 {day} は適用開始日 {cut_off} より前であり、従前の条文による。申出により本改正を適用できる。"
    ),
    "These changes were made before {amendment}, which binds the ship.": (
        "本船に適用される {amendment} より前に行われた改正である。"
    ),
    "These changes were made after {day}.": "{day} より後に行われた改正である。",
    "These changes were made on an unknown day after {day} and before {amendment}, so both texts are "
    "candidates.": "{day} より後、{amendment} より前の不明な時期の改正であり、両方の条文が候補となる。",
    "It came in with {amendment}, which does not bind.": "{amendment} で新設された規定であり、本船には適用されない。",
    "It was repealed by {amendment}.": "{amendment} により削除された。",
    "What {book} says on this is not held.": "この事項に関する {book} の条文は未入手である。",
    "What {book} says for {rule} is not held; the text of {lender} is used.": (
        "{rule} に関する {book} の条文は未入手のため、{lender} の条文による。"
    ),
    "No held document shows this text of {book} before {day}.": (
        "{day} より前の {book} のこの条文を示す文書は入手していない。"
    ),
    "The text held is that of {day}; it may have been amended since.": (
        "入手済みの条文は {day} のものであり、その後に改正された可能性がある。"
    ),
    "The formula of {rule} is reconstructed from a damaged text.": (
        "{rule} の算式は欠損のある原文から復元したものである。"
    ),
    "{input} is not given; {value} is taken.": "{input} の入力がないため、{value} とした。",
    "The candidate texts disagree.": "候補の条文により結果が異なる。",
    "The readings of the passage disagree.": "条文の解釈により結果が異なる。",
    "{input} is absent; each reading was worked out, and the least favourable is shown.": (
        "{input} の入力がないため、各解釈で計算し、最も不利な結果を示す。"
    ),
    "{input} is absent; each possibility was worked out, and the least favourable is shown.": (
        "{input} の入力がないため、すべての場合を計算し、最も不利な結果を示す。"
    ),
    "A later text, {amendment}, binds the ship and is not held.": (
        "本船には後の条文 {amendment} が適用されるが、未入手である。"
    ),
    "The earlier text is the likelier, as they probably came between {start} and {end}.": (
        "改正は {start} から {end} までの間とみられ、従前の条文である可能性が高い。"
    ),
    "The later text is the likelier, as they probably came between {start} and {end}.": (
        "改正は {start} から {end} までの間とみられ、改正後の条文である可能性が高い。"
    ),
    "Neither text is the likelier, as they probably came between {start} and {end}.": (
        "改正は {start} から {end} までの間とみられ、どちらの条文かは判断できない。"
    ),
    "It is stated to be met; it could not be worked out here.": "本プログラムでは計算できず、適合と入力されている。",
    "It is stated not to be met.": "不適合と入力されている。",
    "No rule reads it.": "どの規定も使用しない。",
    "It is read for a {kinds}, and none is described with it.": (
        "{kinds} のための入力であり、該当する部材の入力がない。"
    ),
    "Only another edition of {rule} reads it.": "{rule} の他の版だけが使用する。",
    "It is for {check}, which is still open.": "未確定の {check} のための入力である。",
    "It is for {check}, which is decided without it.": "{check} はこの入力によらず判定される。",
    "Another edition reads it otherwise.": "他の版では扱いが異なる。",
    "It is for {check}, which is not applicable.": "適用外の {check} のための入力である。",
    "It is for {rule}, which has no value here or comes to one without it.": (
        "{rule} は値を持たないか、この入力によらず求まる。"
    ),
    "Its kind has no requirement to check.": "この種別には判定する要件がない。",
    "No component has a requirement that applies.": "適用される要件のある部材がない。",
    "No component is described.": "部材の入力がない。",
    "The advised value is not met.": "推奨値を満たしていない。",
    "Not evaluated.": "評価していない。",
    "The ship comes under another book.": "本船に適用される編が変わる。",
    "To be confirmed: {requirement}": "要確認：{requirement}",
    "Not met: {requirement}": "不満足：{requirement}",
}
