package dossier

// rules restate ECMA-376 and Word 2010's shapes for the elements that the writer uses; any other element is an error.
// A line is "elements | children | attributes". Children are a regular expression over names, with ~ for "or".
// An attribute is name=pattern, or name?=pattern if it may be left out; N is a whole number.
// "parent/child" names an element in one place only.
const rules = `
types:Types | (?:types:Default ~ types:Override)+ |
types:Default | | Extension=\w+ ContentType=.+/.+
types:Override | | PartName=/.+ ContentType=.+/.+
rels:Relationships | rels:Relationship* |
rels:Relationship | | Id=[A-Za-z]\w* Type=http.+ Target=[!#-;=?-\[\]_a-z~]+ TargetMode?=External
cp:coreProperties | dc:title? dc:creator? |
dc:title dc:creator | |

w:document | w:body | mc:Ignorable?=w15
w:body | (?:w:p ~ w:tbl)* w:sectPr |
w:ftr w:txbxContent | w:p+ |
w:sectPr | w:footerReference* w:pgSz? w:pgMar? |
w:footerReference | | w:type=default|even|first r:id=.+
w:pgSz | | w:w=N w:h=N
w:pgMar | | w:top=N w:right=N w:bottom=N w:left=N w:header=N w:footer=N w:gutter=N
w:p | w:pPr? (?:w:r ~ w:hyperlink ~ w:bookmarkStart ~ w:bookmarkEnd ~ m:oMathPara ~ mc:AlternateContent)* |
w:pPr | w:pStyle? w:keepNext? w:keepLines? w:pageBreakBefore? w:numPr? w:pBdr? w:shd? w:tabs? w:spacing? w:ind? w:jc? w:outlineLvl? |
w:rPr | w:rStyle? w:rFonts? w:b? w:i? w:caps? w:noProof? w:color? w:sz? w:u? w:vertAlign? w:lang? |
w:r | w:rPr? (?:w:t ~ w:br ~ w:tab ~ w:fldChar ~ w:instrText ~ w:drawing)* |
w:hyperlink | w:r+ | r:id?=.+ w:anchor?=.+
w:t m:t w:instrText | | xml:space=preserve
w:keepNext w:keepLines w:pageBreakBefore w:b w:i w:caps w:noProof w:br w:tab w:qFormat w:cantSplit w:tblHeader | |
w:pStyle w:rStyle w:tblStyle w:basedOn w:name w:lang w:lvlText | | w:val=.+
w:sz w:numId w:outlineLvl w:start w:abstractNumId | | w:val=N
w:color | | w:val=[0-9A-F]{6}
w:u | | w:val=single
w:vertAlign | | w:val=subscript|superscript
w:jc | | w:val=left|center|right
w:vAlign | | w:val=top|center|bottom
w:rFonts | | w:ascii?=.+ w:hAnsi?=.+ w:eastAsia?=.+ w:cs?=.+
w:shd | | w:val=clear w:color?=auto w:fill?=auto|[0-9A-F]{6}
w:spacing | | w:before?=N w:after?=N w:line?=N w:lineRule?=auto|exact|atLeast
w:ind | | w:left?=N w:right?=N w:hanging?=N
w:tabs | w:tab+ |
w:tabs/w:tab | | w:val=left|right w:leader?=none|dot w:pos=N
w:numPr | w:numId? |
w:pBdr | w:top? w:left? w:bottom? w:right? |
w:tblBorders | w:top? w:left? w:bottom? w:right? w:insideH? w:insideV? |
w:top w:left w:bottom w:right w:insideH w:insideV | | w:val=single w:sz?=N w:space?=N w:color?=[0-9A-F]{6}
w:fldChar | | w:fldCharType=begin|separate|end
w:bookmarkStart | | w:id=N w:name=[A-Za-z]\w{0,39}
w:bookmarkEnd | | w:id=N
mc:AlternateContent | mc:Choice+ mc:Fallback? |
mc:Choice | w:r* | Requires=w15
mc:Fallback | w:r* |

w:tbl | w:tblPr w:tblGrid w:tr+ |
w:tblPr | w:tblStyle? w:tblW? w:jc? w:tblBorders? w:tblLayout? w:tblCellMar? |
w:tblW w:tcW w:tblCellMar/w:left w:tblCellMar/w:right | | w:w=N w:type=dxa
w:tblLayout | | w:type=fixed|autofit
w:tblCellMar | w:left? w:right? |
w:tblGrid | w:gridCol+ |
w:gridCol | | w:w=N
w:tr | w:trPr? w:tc+ |
w:trPr | w:cantSplit? w:tblHeader? |
w:tc | w:tcPr? w:p+ |
w:tcPr | w:tcW? w:shd? w:vAlign? |

w:styles | w:docDefaults? w:style* |
w:docDefaults | w:rPrDefault? w:pPrDefault? |
w:rPrDefault | w:rPr? |
w:pPrDefault | w:pPr? |
w:style | w:name? w:basedOn? w:qFormat? w:pPr? w:rPr? w:tblPr? | w:type=paragraph|character|table w:styleId=\w+ w:default?=1
w:numbering | w:abstractNum* w:num* |
w:abstractNum | w:lvl* | w:abstractNumId=N
w:lvl | w:start? w:numFmt? w:pStyle? w:lvlText? w:pPr? | w:ilvl=N
w:numFmt | | w:val=bullet|decimal
w:num | w:abstractNumId | w:numId=N
w:settings | w:updateFields? w:compat? m:mathPr? |
w:updateFields | | w:val?=true|false
w:compat | w:compatSetting* |
w:compatSetting | | w:name=.+ w:uri=.+ w:val=.+

m:mathPr | m:mathFont? m:dispDef? m:defJc? |
m:mathFont | | m:val=.+
m:jc m:defJc | | m:val=left|right|center|centerGroup
m:oMathPara | m:oMathParaPr? m:oMath+ |
m:oMathParaPr | m:jc? |
m:oMath m:e m:num m:den m:sub m:sup m:deg | (?:m:r ~ m:f ~ m:d ~ m:rad ~ m:sSub ~ m:sSup ~ m:sSubSup)* |
m:r | m:rPr? w:rPr? m:t |
m:rPr | m:nor? |
m:nor m:dispDef | |
m:f | m:num m:den |
m:sSub | m:e m:sub |
m:sSup | m:e m:sup |
m:sSubSup | m:e m:sub m:sup |
m:rad | m:radPr? m:deg m:e |
m:radPr | m:degHide? |
m:degHide | | m:val?=0|1
m:d | m:dPr? m:e+ |
m:dPr | m:begChr? m:endChr? |
m:begChr m:endChr | | m:val=.?

w:drawing | wp:inline |
wp:inline | wp:extent wp:docPr a:graphic | distT?=N distB?=N distL?=N distR?=N
wp:extent a:ext a:chExt | | cx=[1-9]\d* cy=[1-9]\d*
a:off a:chOff a:pt | | x=-?\d+ y=-?\d+
wp:docPr pic:cNvPr wps:cNvPr | | id=N name=.+ descr?=.*
a:graphic | a:graphicData |
a:graphicData | (?:pic:pic ~ wpg:wgp) | uri=http.+
pic:pic | pic:nvPicPr pic:blipFill pic:spPr |
pic:nvPicPr | pic:cNvPr pic:cNvPicPr |
pic:blipFill | a:blip? a:stretch? |
a:blip | | r:embed=.+
a:stretch | a:fillRect? |
pic:cNvPicPr wpg:cNvGrpSpPr a:fillRect a:avLst a:noFill a:round a:close a:noAutofit | |
pic:spPr wps:spPr | a:xfrm? (?:a:custGeom ~ a:prstGeom)? (?:a:noFill ~ a:solidFill)? a:ln? |
a:xfrm | a:off? a:ext? |
wpg:wgp | wpg:cNvGrpSpPr wpg:grpSpPr wps:wsp* |
wpg:grpSpPr | a:xfrm? |
wpg:grpSpPr/a:xfrm | a:off? a:ext? a:chOff? a:chExt? |
wps:wsp | wps:cNvPr? wps:cNvSpPr wps:spPr wps:txbx? wps:bodyPr |
wps:cNvSpPr | | txBox?=0|1
wps:txbx | w:txbxContent? |
wps:bodyPr | a:noAutofit? | vert?=horz|vert270 wrap?=square|none lIns?=N tIns?=N rIns?=N bIns?=N anchor?=t|ctr|b
a:prstGeom | a:avLst? | prst=rect
a:custGeom | a:avLst? a:pathLst |
a:pathLst | a:path* |
a:path | (?:a:moveTo ~ a:lnTo ~ a:close)* | w?=N h?=N
a:moveTo a:lnTo | a:pt |
a:ln | (?:a:noFill ~ a:solidFill)? a:prstDash? a:round? | w?=N
a:prstDash | | val=solid|dash|lgDashDot
a:solidFill | a:srgbClr |
a:srgbClr | a:alpha* | val=[0-9A-F]{6}
a:alpha | | val=\d{1,5}
`
