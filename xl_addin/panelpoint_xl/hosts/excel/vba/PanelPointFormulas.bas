' Finds the calls to our functions in a formula's text, whatever link or prefix Excel has put before them.
Option Explicit
Option Private Module

Public Const PANELPOINT_FILE As String = "*PANELPOINT*.XLAM*"
Private Const DELIMITERS As String = "=+-*/^&<>(),;:@%{} " & vbLf

Public PanelPointLastCall As String ' the last of our calls that PanelPointUnlinked met, as it was written
Public PanelPointLastName As String

Private mNames As String
Private mFamilies As Variant

' A formula with each call to our functions by its bare name. Empty if it makes no such call.
Public Function PanelPointUnlinked(ByVal formula As String) As String
    Dim at As Long, copied As Long, quoted As Long, first As Long, mark As String, word As String, result As String
    If Not Mentions(formula) Then Exit Function
    PanelPointLastCall = ""
    at = NextMark(formula, 1)
    Do While at > 0
        mark = Mid$(formula, at, 1)
        If mark = "(" Then
            first = WordStart(formula, at, "!")
            word = Replace(Replace(UCase$(Mid$(formula, first, at - first)), "_XLUDF.", ""), "_XLL.", "")
            If InStr(mNames, "|" & word & "|") > 0 Then
                If Mid$(formula, first - 1, 1) = "!" Then first = LinkStart(formula, first - 1, quoted)
                If first > 0 Then
                    If Len(PanelPointLastCall) = 0 Or at - first > Len(word) Then
                        PanelPointLastCall = Mid$(formula, first, at - first)
                        PanelPointLastName = word
                    End If
                    result = result & Mid$(formula, copied + 1, first - copied - 1) & word
                    copied = at - 1
                End If
            End If
        Else
            ' Text, or a quoted path or sheet. A doubled quote inside it reads as an end and a new start.
            If Mid$(formula, at - 1, 1) <> mark Then quoted = at
            at = InStr(at + 1, formula, mark)
            If at = 0 Then Exit Do
        End If
        at = NextMark(formula, at + 1)
    Loop
    If copied > 0 Then PanelPointUnlinked = result & Mid$(formula, copied + 1)
End Function

Private Function Mentions(formula As String) As Boolean
    Dim family As Variant
    If Left$(formula, 1) <> "=" Or InStr(formula, "_") = 0 Then Exit Function
    If Len(mNames) = 0 Then
        mNames = PanelPointNames()
        mFamilies = Split("{{FAMILIES}}")
    End If
    For Each family In mFamilies
        If InStr(1, formula, family, vbTextCompare) > 0 Then Mentions = True
    Next
End Function

' Where the next bracket or quote is, or 0.
Private Function NextMark(formula As String, ByVal start As Long) As Long
    Dim mark As Variant, at As Long, nearest As Long
    For Each mark In Array("(", """", "'")
        at = InStr(start, formula, mark)
        If at > 0 And (nearest = 0 Or at < nearest) Then nearest = at
    Next
    NextMark = nearest
End Function

' Where the word that ends before "after" begins. The formula's equals sign stops the search.
Private Function WordStart(formula As String, ByVal after As Long, ByVal alsoEnds As String) As Long
    Do While InStr(DELIMITERS & alsoEnds, Mid$(formula, after - 1, 1)) = 0
        after = after - 1
    Loop
    WordStart = after
End Function

' Where the link before an exclamation mark begins. 0 if it leads to another file, whose function is not ours.
Private Function LinkStart(formula As String, ByVal bang As Long, ByVal quoted As Long) As Long
    Dim first As Long, link As String
    If Mid$(formula, bang - 1, 1) = "'" Then first = quoted Else first = WordStart(formula, bang, "")
    link = UCase$(Mid$(formula, first, bang - first))
    If link Like PANELPOINT_FILE Or link Like "[[]#*]" Then LinkStart = first
End Function
