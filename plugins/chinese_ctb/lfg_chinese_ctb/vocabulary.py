"""Word lists, model-written. They stand in for function tags and traces where a tree has none."""

_TRADITIONAL = str.maketrans(
    "会够应该当须愿说称认为觉发现强调布声报绍怀担听诉问释计预证显见记诺许议励号吁对于来飞产长"
    "结开毕业学进败迟场获胜伤后闭员们师队时间点办过实划决观机权责义务标题况则协传闻习惯经验论"
    "趋势顿阵岁钟儿让请劝帮邀托带领从与给据经随着属处终转难没无",
    "會夠應該當須願說稱認為覺發現強調佈聲報紹懷擔聽訴問釋計預證顯見記諾許議勵號籲對於來飛產長"
    "結開畢業學進敗遲場獲勝傷後閉員們師隊時間點辦過實劃決觀機權責義務標題況則協傳聞習慣經驗論"
    "趨勢頓陣歲鐘兒讓請勸幫邀託帶領從與給據經隨著屬處終轉難沒無",
)


def _words(text: str) -> frozenset[str]:
    """In simplified and in traditional characters."""
    return frozenset(text.split() + text.translate(_TRADITIONAL).split())


MODALS = _words("会 能 能够 可以 可 可能 要 应 应该 应当 该 必须 须 得 肯 敢 愿 愿意")

COPULAS = _words("是 为")

REPORTING_VERBS = _words("""
    说 称 表示 指出 认为 以为 觉得 知道 相信 发现 强调 宣布 声称 透露 报道 介绍 承认 怀疑 担心 听说
    告诉 问 回答 解释 估计 预计 证明 表明 显示 说明 看到 看见 记得 意味 感到 感觉
""")
"""A clause after these has a subject of its own, even if it is dropped."""

TELLING_VERBS = _words("告诉 问 通知 提醒 警告 回答 告知")
"""A noun phrase before their clause is an indirect object."""

SUBJECT_CONTROL = _words("答应 保证 承诺")
"""The subject controls the clause even past an object."""

NO_CONTROL = _words("禁止 允许 建议 鼓励 提倡 号召 呼吁 要求 反对 支持 批准 值得 有助于 有利于")
"""Without an object, their clause's subject is anyone."""

INTRANSITIVES = _words("""
    来 去 走 跑 飞 死 活 哭 笑 睡 睡觉 醒 病 坐 站 躺 住 停 到来 出现 发生 消失 存在 产生 出生 去世
    成立 发展 增长 上升 下降 提高 结束 开始 工作 生活 休息 毕业 留学 见面 结婚 旅行 游泳 唱歌 跳舞
    出发 回来 出来 起来 进来 成功 失败 合作 迟到 在场 获胜 受伤 落后 流行 倒闭 爆发 崛起
""")
"""They leave no gap for an object."""

PERSONS = tuple(_words("人 者 员 们 生 师 家 民 手 客 孩子 朋友 姑娘 同事 同志 队 公司 企业"))
"""Endings of the nouns that are likelier to fill a subject's gap than an object's."""

ADVERBIAL_NOUNS = _words(
    "时候 时间 时 地方 地点 原因 理由 方式 方法 办法 过程 程度 速度 日子 目的 同时"
)
"""A relative clause on these may lack nothing."""

CLAUSAL_NOUNS = _words("""
    消息 事实 计划 决定 想法 看法 观点 说法 做法 建议 要求 希望 愿望 可能 可能性 机会 能力 权利 责任
    义务 目标 任务 问题 情况 现象 局面 原则 政策 协议 声明 传闻 决心 习惯 经验 故事 结论 趋势
""")
"""A clause before these says what they are."""

EXTENTS = _words(
    "次 遍 下 趟 回 顿 番 阵 倍 年 天 周 月 日 岁 秒 小时 分钟 星期 时间 会儿 一会儿 百分点"
)
"""Classifiers and nouns that measure an event."""

ASPECTS = {"了": "perfective", "过": "experiential", "過": "experiential"}
ASPECTS |= {"着": "durative", "著": "durative"}

OBJECT_CONTROL = _words("""
    让 使 令 叫 请 劝 派 逼 帮 要 帮助 协助 要求 鼓励 允许 命令 邀请 促使 迫使 使得 禁止 阻止 号召
    呼吁 说服 吸引 委托 带领 率领 指示
""")
"""The noun after these is their object, and the subject of the next verb."""

COVERBS = _words("在 以 用 由 从 对 向 于 与 跟 给 为 往 自 按 按照 根据 通过 透过 经过 随着")
"""With their object and before another verb, these are prepositions."""

GOAL_PREPOSITIONS = _words("在 于 给 至 自 向 往 以")
"""Straight after a verb these head its oblique, unless the two make one of ``COMPOUND_VERBS``."""

COMPOUND_VERBS = _words("""
    来自 出自 源自 源于 位于 属于 处于 等于 在于 用于 善于 便于 敢于 急于 终于 基于 高于 低于 大于
    小于 给以 加以 予以 得以 难以 走向 面向 转向 前往 通往
""")

FUSED_ADVERBS = _words("不 未 也 就 都 则 而 还 又 便 亦 即 只 正 仍 却 更 乃 才 均 皆 多 约 或")
"""Treebanks write these in one word with a copula or modal, whose lemma leaves them out."""

DOUBLED_VERBS = _words("谢谢 謝謝 嚷嚷 痒痒 癢癢")
"""These are words in their own right."""

EXISTENTIALS = _words("有 没有 没 无")

DITRANSITIVES = _words("给 送 教 问 告诉 借 还 卖 交 付 给予 授予 赋予 称 叫 看作 称为 当作")

UNIVERSAL_TAGS = {
    "NN NT": "NOUN", "NR": "PROPN", "VV VA VC VE": "VERB", "JJ": "ADJ", "AD": "ADV", "P": "ADP",
    "PN": "PRON", "DT": "DET", "CD OD M": "NUM", "CC": "CCONJ", "CS": "SCONJ", "PU": "PUNCT",
    "LC AS DEC DEG DER DEV SP ETC MSP": "PART", "BA SB LB FW URL ON X": "X", "IJ": "INTJ",
}  # fmt: skip
"""For reading dependencies that lack them, and for writing CoNLL-U."""
