ps_5_0
dcl_output o0.x
mov o0.x, l(1e-7)
ret
